<script lang="ts">
  import type { Address, Cell, Spec } from "../api/generated";
  import PickList from "../parts/PickList.svelte";
  import { keyOf } from "../state/address";
  import { app } from "../state/app.svelte";
  import { findingsAt, save } from "./edit";
  import { Picker, type Entry } from "./picker.svelte";
  import { typeAhead } from "./typeAhead";
  import { typing } from "./typing.svelte";

  interface Props {
    spec: Spec;
    cell: Cell;
    at: Address;
    label: string;
    inTable: boolean;
    hint?: string;
  }

  const { spec, cell, at, label, inTable, hint }: Props = $props();
  const listId = $props.id();
  const picker = new Picker();
  /** What has been typed since the cell was entered. It is never rewritten under the user's fingers. */
  let typed = $state<string | null>(null);
  let entered = "";
  let box: HTMLTextAreaElement;

  const key = $derived(keyOf(at));
  const text = $derived(typed ?? app.saver.drafts.get(key) ?? cell.text);
  const severity = $derived(typed === null ? findingsAt(at)[0]?.severity : undefined);
  const isNarrative = $derived(spec.kind === "narrative");
  /** Half a choice is not saved: it could send the row to another table in mid-word. */
  const isChoice = $derived(spec.kind === "choice" || spec.kind === "time_zone");
  const showsList = $derived(picker.isOpen && (isChoice || picker.entries.length > 0));

  function onfocus(): void {
    entered = text;
    if (spec.picks) picker.load(at);
  }

  function oninput(event: { currentTarget: HTMLTextAreaElement }): void {
    typed = event.currentTarget.value;
    typing.key = key;
    if (isChoice) app.saver.held = finish;
    else save(cell, typed, { typing: true, replaces: entered });
    if (spec.picks) picker.suggest(typed, isChoice ? "choice" : spec.names_record ? "record" : "text");
  }

  function stopTyping(): void {
    typed = null;
    picker.isOpen = false;
    if (typing.key === key) typing.key = null;
    if (app.saver.held === finish) app.saver.held = null;
  }

  function finish(): void {
    if (typed !== null) save(cell, typed, { replaces: entered });
    stopTyping();
  }

  function onblur(): void {
    finish();
    app.visited.add(key);
  }

  /** Resolves once the screen shows what the choice brings with it. */
  async function pick(entry: Entry): Promise<unknown> {
    if (!entry) return (finish(), app.change("create_record", { at }));
    save(cell, entry.text, { fills: entry.fills }, entry.label);
    stopTyping();
    return app.saver.flush().then(app.refresh);
  }

  /** Keys that the list does not use go on to the table around the cell. */
  function onkeydown(event: KeyboardEvent): void {
    const highlighted = showsList ? picker.entries[picker.index] : undefined;
    const letter = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
    if (event.isComposing) return;
    if ((event.key === "Enter" || event.key === "Tab") && highlighted !== undefined) {
      const waits =
        event.key === "Tab" && !event.shiftKey && spec.names_record && box.closest("[role=row]") !== null;
      const picked = pick(highlighted);
      if (waits) void typeAhead(box, picked);
      if (waits || event.key === "Enter") event.preventDefault();
    } else if (showsList && !event.altKey && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      picker.step(event.key === "ArrowDown" ? 1 : -1);
      event.preventDefault();
    } else if (spec.picks && event.key === "ArrowDown" && !event.altKey && (!inTable || text === "")) {
      picker.open("", 0);
      event.preventDefault();
    } else if (event.key === "Escape") {
      if (isChoice) stopTyping();
      picker.isOpen = false;
    } else if (event.key === "Enter" && !inTable && !isNarrative) {
      finish();
      event.preventDefault();
    } else if (typed !== null && (letter === "z" || letter === "y")) {
      // While typing, undo takes back words. Once there are none left, it goes on to whole edits.
      const before = typed;
      document.execCommand(letter === "y" || event.shiftKey ? "redo" : "undo");
      if (typed === before) finish();
      else event.preventDefault();
    }
  }
</script>

<!-- The hidden copy of the text makes the box grow with it, so nothing is ever cut off on screen. -->
<div
  class="cell {severity ?? ''}"
  class:in-table={inTable}
  class:narrative={isNarrative}
  class:picks={isChoice}
  data-text={text || cell.default}
>
  <textarea
    bind:this={box}
    rows="1"
    value={text}
    class:drawn={cell.drawn}
    placeholder={cell.default || (hint ?? (cell.required ? app.t.required : ""))}
    title={cell.drawn ? app.t.sharedValue : undefined}
    spellcheck="false"
    aria-label={label}
    aria-required={cell.required}
    aria-invalid={severity === "error"}
    aria-autocomplete={spec.picks ? "list" : undefined}
    aria-controls={showsList ? listId : undefined}
    aria-activedescendant={showsList && picker.index >= 0 ? `${listId}-${picker.index}` : undefined}
    {onfocus}
    {oninput}
    {onblur}
    {onkeydown}
    onclick={() => spec.picks && typed === null && picker.open("", -1)}></textarea>
  {#if showsList}
    {@const entries = picker.entries.map((entry) => entry ?? { label: picker.createLabel, creates: true })}
    <PickList
      id={listId}
      {entries}
      index={picker.index}
      onpick={(index) => pick(picker.entries[index] ?? null)}
    />
  {/if}
</div>

<style>
  .cell {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  .cell::after {
    content: attr(data-text) " ";
    visibility: hidden;
  }

  textarea,
  .cell::after {
    grid-area: 1 / 1;
    margin: 0;
    padding: 5px 8px;
    overflow: hidden;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    border: 1px solid var(--edge);
    border-radius: 6px;
    background: var(--paper);
    resize: none;
  }

  .narrative:not(.in-table) {
    min-height: var(--narrative-height, 88px);
  }

  .in-table textarea,
  .in-table::after {
    padding: 5px 7px;
    border-color: transparent;
    border-radius: 0;
    background: none;
    outline-offset: -2px;
  }

  .in-table textarea:hover {
    border-color: var(--edge);
  }

  .in-table .drawn:not(:focus) {
    color: var(--muted);
  }

  .picks:not(.in-table)::before {
    content: "▾";
    position: absolute;
    top: 6px;
    right: 8px;
    color: var(--muted);
    pointer-events: none;
  }

  .error textarea {
    border-color: var(--error);
    background: var(--error-ground);
  }

  .warning textarea {
    border-color: var(--warning);
    background: var(--warning-ground);
  }
</style>
