import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { caisson } from "../../core/caisson/index.ts";
import { unslid } from "../../core/design.ts";
import { maxBy, sum } from "../../core/numerics/scalars.ts";
import { caissonDrawing } from "../../drawing/caisson/index.ts";
import { closeBrowser, SHELLS } from "../e2e/launch.ts";
import { type Figure, median, ms, ratio, ROOT, timed } from "./measure.ts";

const large = caisson.schema.parse(
  JSON.parse(readFileSync(join(ROOT, "resources/examples/breakwater-large.json"), "utf8")),
);
const heightAt = (step: number): number => (large.waves?.maxHeight ?? 0) - (step + 1) / 100;

/** With the bars on their nominal lines, as the page first paints them. */
function layOut(step: number) {
  const input = { ...large, waves: large.waves && { ...large.waves, maxHeight: heightAt(step) } };
  return caissonDrawing.sheets(input, unslid(caisson.design(input)), "en");
}

/** From the keystroke to the frame after the one that shows the new sheet, in ms. */
function editTime(page: Page, height: number): Promise<number> {
  return page
    .getByLabel("Highest wave")
    .first()
    .evaluate(async (input: HTMLInputElement, value) => {
      const frame = () => new Promise(requestAnimationFrame);
      const start = performance.now();
      input.value = value;
      input.dispatchEvent(new InputEvent("input", { bubbles: true }));
      do await frame();
      while ((performance.getEntriesByName("paint").at(-1)?.startTime ?? 0) < start);
      await frame();
      return performance.now() - start;
    }, height.toFixed(2));
}

/** Frames a second while the wheel zooms in and out, or a drag circles, with a new event at every frame. */
function frameRate(page: Page, gesture: "zoom" | "pan"): Promise<number> {
  return page.getByRole("application").evaluate(async (stage, kind) => {
    const { left, top, width, height } = stage.getBoundingClientRect();
    const [x, y, frames] = [left + width / 2, top + height / 2, 120];
    const start = performance.now();
    for (let i = 0; i < frames; i++) {
      const around = { clientX: x + 150 * Math.sin(i / 10), clientY: y + 150 * (Math.cos(i / 10) - 1), bubbles: true };
      const wheel = { clientX: x, clientY: y, deltaY: i % 60 < 30 ? -30 : 30 };
      stage.dispatchEvent(kind === "zoom" ? new WheelEvent("wheel", wheel) : new PointerEvent("pointermove", around));
      await new Promise(requestAnimationFrame);
    }
    return (1000 * frames) / (performance.now() - start);
  }, gesture);
}

export async function* applicationFigures(folder: string): AsyncGenerator<Figure> {
  timed(10, (step) => layOut(20 + step));
  const bare = timed(11, layOut);
  const densest = maxBy(layOut(0), ({ views }) => sum(views, ({ entities }) => entities.length));
  const running = await SHELLS.browser({ home: join(folder, "home") });
  const { page } = running;
  try {
    await page.getByRole("button", { name: "Large breakwater caisson" }).click();
    await page.getByRole("button", { name: densest.title }).click();
    await page.getByRole("application", { name: densest.title }).waitFor();
    await page.getByRole("button", { name: "Waves", exact: true }).click();
    const times: number[] = [];
    for (let step = 0; step < 21; step++) times.push(await editTime(page, heightAt(step)));
    yield ratio("Edit to repainted sheet / redesign and sheet layout", [median(times.slice(10)), bare], 3);

    await page.waitForFunction(() => document.querySelector("canvas.old") === null);
    const entities = `${densest.name}, ${sum(densest.views, (view) => view.entities.length)} entities, no GPU`;
    yield { name: "Zooming", detail: entities, value: await frameRate(page, "zoom"), unit: "fps", target: 30 };
    await page.getByRole("application").hover();
    await page.mouse.wheel(0, -600);
    await page.mouse.down();
    await page.waitForTimeout(500);
    const sharp = await page.evaluate(() => performance.getEntriesByName("paint")[0].duration);
    yield {
      name: "Panning",
      detail: `a sharp repaint at rest takes ${ms(sharp)}`,
      value: await frameRate(page, "pan"),
      unit: "fps",
      target: 30,
    };
  } finally {
    await running.stop();
    await closeBrowser();
  }
}
