import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export interface Figure {
  name: string;
  /** What was measured, in words. */
  detail: string;
  value: number;
  unit: "×" | "MB" | "fps";
  /** The most that is allowed; of frames a second, the least. */
  target: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median of several runs, in ms. */
export function timed(runs: number, work: (run: number) => unknown): number {
  return median(
    Array.from({ length: runs }, (_, run) => {
      const start = performance.now();
      work(run);
      return performance.now() - start;
    }),
  );
}

/** The median time of each work, in ms. They take turns, so that a busy spell slows both alike. */
export function inTurns(runs: number, ...works: ((run: number) => unknown)[]): number[] {
  const times = Array.from({ length: runs }, (_, run) => works.map((work) => timed(1, () => work(run))));
  return works.map((_, i) => median(times.map((own) => own[i])));
}

export function ratio(name: string, [time, base]: readonly number[], target: number): Figure {
  return { name, detail: `${ms(time)} / ${ms(base)}`, value: time / base, unit: "×", target };
}

export function run(command: string, args: readonly string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${error?.message ?? stderr + stdout}`);
  return stdout;
}

/** With no environment, as Node's options and extra certificates would slow it. */
export function bareNodeStart(): void {
  spawnSync(process.execPath, ["-e", "0"], { env: {} });
}

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** Runs `haikin` and gives its peak memory in MB. */
export function haikin(args: readonly string[]): number {
  const output = run(process.execPath, ["--import", REPORT_MEMORY, `${ROOT}/dist/haikin.js`, ...args]);
  return Number(output.trim().split("\n").at(-1)) / 1024;
}

export const ms = (time: number): string => `${time.toFixed(0)} ms`;
