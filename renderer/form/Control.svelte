<script lang="ts">
  import { isSame, type Path, valueAt } from "../../core/case/paths.ts";
  import { appearance, say, t } from "../shell/appearance.svelte.ts";
  import { faultsUnder } from "./faults.ts";
  import type { FormField } from "./model.ts";
  import { getSubject } from "./subject.ts";
  import { readText, stepped, textOf } from "./text.ts";

  /** `label` is for a cell of a table, which has none beside it. */
  const { field, path, label }: { field: FormField; path: Path; label?: string } = $props();
  const subject = getSubject();
  const ids = `${subject.idPrefix}field-`;
  const name = $derived(path.join("."));
  const value = $derived(valueAt(subject.own(), path));

  /** What was typed stays as it is while it stands for the value, so that "1." can become "1.5". */
  let draft = $state.raw<{ text: string; value: unknown }>();
  const text = $derived(draft && isSame(draft.value, value) ? draft.text : textOf(field, value, appearance.language));

  /** What applies while the field is empty. */
  const standing = $derived(valueAt(subject.inherited(), path) ?? field.fallback);

  const placeholder = $derived.by(() => {
    const fallback = textOf(field, standing, appearance.language);
    if (fallback) return t(`${fallback} (既定)`, `${fallback} (default)`);
    return field.isRequired || field.control === "text" ? "" : t("任意", "optional");
  });

  const common = $derived({
    name,
    id: ids + name,
    "aria-label": label,
    "aria-invalid": faultsUnder(subject.faults(), path).length > 0,
    "aria-describedby": `${subject.idPrefix}faults-${(label ? path.slice(0, -2) : path).join(".")}`,
    onfocus: () => subject.onfocus?.(path),
    onblur(): void {
      draft = undefined;
      subject.seal();
    },
  });

  function type(typed: string): void {
    draft = { text: typed, value: readText(field, typed) };
    subject.edit(path, draft.value);
  }

  type TextEvent<Kind> = Kind & { currentTarget: HTMLInputElement | HTMLTextAreaElement };

  // Nothing is read, and so nothing is written back, until the IME has finished.
  function oninput(event: TextEvent<Event>): void {
    if (!(event instanceof InputEvent && event.isComposing)) type(event.currentTarget.value);
  }

  function onkeydown(event: TextEvent<KeyboardEvent>): void {
    const { key, isComposing, currentTarget } = event;
    if (isComposing) return;
    if (key === "Enter") {
      const controls = [...document.querySelectorAll<HTMLElement>(`[id^=${ids}][name]`)];
      enter(controls.at(controls.indexOf(currentTarget) + 1));
      // Otherwise the key goes on into a box of several lines, and breaks its first.
      event.preventDefault();
    }
    if (key !== "ArrowUp" && key !== "ArrowDown") return;
    const direction = key === "ArrowUp" ? 1 : -1;
    const row = path.at(-2);
    // In a table the arrows move, as in a spreadsheet. Stepping there would change a load unnoticed.
    if (typeof row === "number") enter(document.getElementById(ids + path.with(-2, row - direction).join(".")));
    else if (field.control === "number") {
      const next = stepped(text || textOf(field, standing, "en"), direction);
      if (next !== undefined) type(next);
    } else return;
    event.preventDefault();
  }

  function enter(control?: HTMLElement | null): void {
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }

  // A one-line box would join a spreadsheet's column with spaces, losing which commas are in its numbers.
  function onpaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData("text").trim() ?? "";
    if (!/[\t\n]/.test(pasted) || (field.control !== "numbers" && field.control !== "countOrNumbers")) return;
    event.preventDefault();
    subject.edit(path, readText(field, pasted));
  }

  function choose(chosen: unknown): void {
    subject.edit(path, chosen);
    subject.seal();
  }
</script>

{#if field.control === "choice" || field.control === "flag"}
  {@const options = field.control === "flag" ? [true, false] : Object.keys(field.options)}
  {@const index = (options as unknown[]).indexOf(value)}
  <select
    {...common}
    class:unset={value === undefined}
    value={index < 0 && value !== undefined ? "unknown" : String(index)}
    title={text}
    onchange={({ currentTarget }) => {
      choose(options[Number(currentTarget.value)]);
    }}
  >
    {#if !field.isRequired || value === undefined}<option value="-1">{placeholder}</option>{/if}
    {#if index < 0 && value !== undefined}<option value="unknown">{text}</option>{/if}
    {#each options as option, i (option)}
      <option value={String(i)}>{textOf(field, option, appearance.language)}</option>
    {/each}
  </select>
{:else if field.control === "grid"}
  <textarea
    {...common}
    rows="6"
    wrap="off"
    spellcheck="false"
    value={text}
    placeholder={t("Excel の表を貼り付け", "Paste a table from Excel")}
    {oninput}
    oncompositionend={oninput}></textarea>
{:else}
  <input
    {...common}
    class:number={field.control !== "text"}
    inputmode={field.control === "number" ? "decimal" : undefined}
    autocomplete="off"
    spellcheck="false"
    title={field.control === "number" ? say(field.allowed) : undefined}
    value={text}
    {placeholder}
    {oninput}
    oncompositionend={oninput}
    {onkeydown}
    {onpaste}
  />
{/if}

<style>
  input,
  select,
  textarea {
    width: 100%;
    text-overflow: ellipsis;
  }
  .number {
    text-align: right;
  }
  .unset {
    color: var(--muted);
    font-style: italic;
  }
  option {
    color: var(--text);
    font-style: normal;
  }
  textarea {
    margin-top: 4px;
    tab-size: 5em;
    resize: vertical;
  }
</style>
