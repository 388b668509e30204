<script lang="ts">
  import type { Spec, Table, TableRow } from "../api/generated";
  import { app } from "../state/app.svelte";
  import CellControl from "./CellControl.svelte";
  import { findingsIn, hasFindings } from "./edit";
  import Fields from "./Fields.svelte";
  import FindingNotes from "./FindingNotes.svelte";
  import { focusRow, leavesControl } from "./grid";
  import { readGrid } from "./paste";
  import { rowCommands } from "./rowCommands";
  import RowMenu from "./RowMenu.svelte";

  interface Props {
    spec: Spec;
    table: Table;
    row: TableRow;
    columns: number[];
    folded: boolean;
    /** For each column, the fewest pixels that it can have. */
    least: number[];
    /** The last column has a line of its own. */
    hasUnder: boolean;
    number: number;
    /** The empty row at the foot of the table. */
    isNew: boolean;
    onpaste: (grid: string[][], column: number) => void;
  }

  const { spec, table, row, columns, folded, least, hasUnder, number, isNew, onpaste }: Props = $props();
  let element: HTMLElement;
  let isUnfolded = $state(false);
  const details = $derived(spec.members.flatMap(({ detail }, index) => (detail ? [index] : [])));
  const findings = $derived(
    row.cells.flatMap((content, index) => (details.includes(index) ? [] : findingsIn(content))),
  );
  /** A finding must never be folded out of sight. */
  const needsDetails = $derived(details.some((index) => hasFindings(row.cells[index])));
  const own = $derived(rowCommands(spec, table, row, number - 1, () => element));
  const hinted = $derived(isNew ? columns.find((index) => row.cells[index]?.is === "cell") : undefined);

  function paste(event: ClipboardEvent, column: number): void {
    const index = columns[column] ?? 0;
    const grid = readGrid(event.clipboardData?.getData("text/plain") ?? "");
    // Paragraphs pasted into a narrative are its text, unless they come with columns.
    const isText =
      grid.every((cells) => cells.length < 2) &&
      (grid.length < 2 || (spec.members[index]?.kind === "narrative" && !isNew));
    if (isText || row.cells[index]?.is !== "cell") return;
    event.preventDefault();
    onpaste(grid, column);
  }

  function onkeydown(event: KeyboardEvent, column: number): void {
    // A group or a table within the cell has its own use for the keys.
    if (row.cells[columns[column] ?? 0]?.is !== "cell") return;
    const isChord = event.ctrlKey || event.metaKey;
    if (event.defaultPrevented || event.isComposing || (isChord && event.key !== "d")) return;
    const down = event.key === "ArrowDown";
    const isArrow = down || event.key === "ArrowUp";
    const next = element.nextElementSibling;
    if (isChord) own.duplicate?.();
    else if (event.altKey && isArrow) (down ? own.down : own.up)?.();
    else if (event.altKey && event.key === "Insert") own.insert?.();
    else if (event.altKey && event.key === "Delete") own.remove?.();
    else if (event.altKey && event.key === "Enter") isUnfolded = !isUnfolded;
    else if (
      event.key === "Enter" &&
      event.shiftKey &&
      spec.members[columns[column] ?? 0]?.kind === "narrative"
    )
      return;
    // A new row is filled from its start, whichever column the last one ended in.
    else if (event.key === "Enter") focusRow(next, next?.classList.contains("new") ? 0 : column);
    else if (!isArrow || event.shiftKey || !leavesControl(event.target, down)) return;
    else focusRow(down ? next : element.previousElementSibling, column);
    event.preventDefault();
  }
</script>

<div class="line" class:new={isNew} class:folded role="row" bind:this={element}>
  <div class="cells" style:flex-wrap={hasUnder ? "wrap" : undefined}>
    {#if row.label !== null}<span class="label" role="rowheader">{row.label}</span>{/if}
    {#each columns as index, position (index)}
      {@const column = spec.members[index]}
      {@const content = row.cells[index]}
      {@const isUnder = hasUnder && position === columns.length - 1}
      {#if column && content}
        <!-- svelte-ignore a11y_interactive_supports_focus (it only hears the keys of the control inside it) -->
        <div
          role="cell"
          data-key={column.key}
          style:flex="{column.width} 1 {isUnder ? '100%' : 0}"
          style:min-width={folded ? undefined : `${least[position]}px`}
          class:under={isUnder}
          class:wide={column.kind === "narrative"}
          class:whole={column.members.length > 0 || column.buttons.length > 0}
          hidden={(folded || isUnder) && (content.is === "absent" || (isNew && index !== hinted))}
          onkeydown={(event) => onkeydown(event, position)}
          onpaste={(event) => paste(event, position)}
        >
          {#if folded && column.kind !== "tick"}<span class="caption">{column.label}</span>{/if}
          {#if content.is === "cell"}
            {@const label =
              folded && column.kind === "tick"
                ? column.label
                : `${column.label}, ${row.label ?? app.t.row(number)}`}
            {@const first = table.required && number === 1 ? app.t.required : `+ ${app.t.addRow}`}
            <CellControl
              spec={column}
              cell={content}
              {label}
              inTable={!folded}
              hint={index === hinted ? first : isUnder ? column.label : undefined}
            />
          {:else if content.is !== "absent"}
            <div class="nested"><Fields specs={[column]} contents={[content]} alone /></div>
          {/if}
        </div>
      {/if}
    {/each}
  </div>
  {#if details.length > 0}
    <div class="tools" role="cell">
      {#if row.exists || !table.adding}
        <button
          tabindex="-1"
          title={app.t.moreColumns}
          aria-label={app.t.moreColumns}
          aria-expanded={isUnfolded || needsDetails}
          onclick={() => (isUnfolded = !isUnfolded)}
        >
          {isUnfolded ? "▴" : "▾"}
        </button>
      {/if}
    </div>
  {/if}
  {#if table.adding}
    <div class="tools" role="cell">
      {#if row.exists}<RowMenu commands={own} />{/if}
    </div>
  {/if}
  {#if isUnfolded || needsDetails}
    <div class="details" role="cell" onfocusin={() => (isUnfolded = true)}>
      <Fields
        specs={spec.members.filter(({ detail }) => detail)}
        contents={details.map((index) => row.cells[index])}
      />
    </div>
  {/if}
  {#if findings.length > 0}<div class="notes" role="cell"><FindingNotes {findings} /></div>{/if}
</div>

<style>
  .line {
    --narrative-height: 0;
    position: relative;
    display: flex;
    flex-wrap: wrap;
    padding: 0 6px;
    border-top: 1px solid var(--line);
  }

  .line:first-child {
    border-top: 0;
  }

  .cells {
    display: flex;
    flex: 1 1 0;
    min-width: 0;
  }

  .cells > * {
    min-width: 0;
  }

  .folded > .cells {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(135px, 1fr));
    align-items: end;
    gap: 4px 8px;
    padding: 6px 0 10px 8px;
  }

  .under {
    margin: -4px 0 2px 20px;
    font-size: 13px;
  }

  .wide,
  .whole {
    grid-column: 1 / -1;
  }

  .nested,
  .details {
    border: 1px solid var(--line);
    border-radius: 6px;
  }

  .details {
    flex-basis: 100%;
    margin-bottom: 8px;
    background: var(--stripe);
  }

  .label {
    flex: 20 1 0;
    padding: 6px 8px;
  }

  .folded > .cells > .label {
    grid-column: 1 / -1;
    padding: 0;
    font-weight: 600;
  }

  .tools {
    width: 24px;
    color: var(--muted);
  }

  .tools > button {
    width: 24px;
    height: 30px;
    text-align: center;
    opacity: 0.6;
  }

  .tools button:hover:enabled {
    color: var(--accent);
    opacity: 1;
  }

  .notes {
    flex-basis: 100%;
    padding: 0 8px;
  }
</style>
