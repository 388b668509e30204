<script lang="ts">
  import type { Content, Spec, Table, TableRow } from "../api/generated";
  import { addPeriod, attach } from "../state/actions";
  import { cellIn, keyOf, newUid } from "../state/address";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { leastWidth } from "./columns";
  import { findingsAt } from "./edit";
  import FindingNotes from "./FindingNotes.svelte";
  import { pasteGrid } from "./paste";
  import SpreadLink from "./SpreadLink.svelte";
  import TableLine from "./TableLine.svelte";

  /** The least pixels for each unit of a column's width. With fewer, rows fold onto several lines. */
  const NARROWEST = 7.4;
  const LABEL_WIDTH = 120;
  /** Longer tables show their last rows first, since drawing thousands of cells is slow. */
  const AT_ONCE = 100;
  const { spec, table }: { spec: Spec; table: Table } = $props();
  let width = $state(0);
  let limit = $state(AT_ONCE);
  /** The empty row at the foot, after those typed in that the desk has not yet sent back. */
  let fresh = $state.raw([newUid()]);

  const isPeriods = $derived(table.at.doc === "periods");
  const hasLabels = $derived(table.rows.some((row) => row.label !== null));
  /** The columns that apply in at least one row. */
  const columns = $derived(
    spec.members.flatMap(({ detail }, index) => {
      const applies =
        table.rows.length === 0 ||
        table.adding?.keys[index] ||
        table.rows.some((row) => row.cells[index]?.is !== "absent");
      return applies && !detail ? [index] : [];
    }),
  );
  const isNested = $derived(columns.some((index) => spec.members[index]?.members.length));
  const hasDetails = $derived(spec.members.some(({ detail }) => detail));
  const toolsWidth = $derived(6 + (table.adding ? 24 : 0) + (hasDetails ? 24 : 0));
  /** A row that the user has been led to is shown with its neighbours, wherever it is. */
  const sought = $derived(
    app.wanted === null ? -1 : table.rows.findIndex(({ uid }) => app.wanted?.includes(`/${uid}|`)),
  );
  const hidden = $derived(
    Math.max(0, Math.min(table.rows.length - limit, sought < 0 ? Infinity : sought + AT_ONCE / 2 - limit)),
  );
  const later = $derived(Math.max(0, table.rows.length - hidden - limit));
  const rows = $derived.by(() => {
    const unsent =
      table.adding && !isPeriods && !table.adding.is_closed
        ? fresh.filter((uid) => table.rows.every((row) => row.uid !== uid))
        : [];
    return [...table.rows.slice(hidden, hidden + limit), ...(later > 0 ? [] : unsent.map(emptyRow))];
  });

  const least = $derived(
    columns.map((index, place) => {
      const [column, hints] = [spec.members[index], place === 0 ? [app.t.required] : []];
      return column ? leastWidth(column, index, rows, hints) : 0;
    }),
  );
  const fits = (count: number): boolean => {
    const own = columns.slice(0, count);
    const units = own.reduce((sum, index) => sum + (spec.members[index]?.width ?? 0), hasLabels ? 20 : 0);
    const needed = own.reduce(
      (sum, _, place) => sum + (least[place] ?? 0),
      6 + toolsWidth + (hasLabels ? LABEL_WIDTH : 0),
    );
    return width === 0 || width >= Math.max(needed, units * NARROWEST);
  };
  /** Closing remarks go under their row before the whole table folds. */
  const hasUnder = $derived(
    !isNested &&
      spec.members[columns.at(-1) ?? 0]?.kind === "narrative" &&
      !fits(columns.length) &&
      fits(columns.length - 1),
  );
  const folded = $derived(isNested || !(hasUnder || fits(columns.length)));

  function emptyRow(uid: string): TableRow {
    const { adding } = table;
    const cell = (key: string | null): Content => {
      if (!adding || key === null) return { is: "absent" };
      const at = cellIn(adding.table, uid, key);
      return {
        is: "cell",
        at,
        text: "",
        default: "",
        answer: null,
        choice: null,
        drawn: false,
        required: false,
        preset: adding.preset,
      };
    };
    return { uid, label: null, exists: false, cells: adding?.keys.map(cell) ?? [] };
  }

  function paste(grid: string[][], from: TableRow, column: number): void {
    const start = table.rows.findIndex(({ uid }) => uid === from.uid);
    const grows = table.adding && !table.adding.is_closed && !isPeriods;
    const target = (index: number): TableRow | undefined =>
      index === 0
        ? from
        : ((start < 0 ? undefined : table.rows[start + index]) ?? (grows ? emptyRow(newUid()) : undefined));
    const targets = grid.map((_, index) => target(index));
    pasteGrid(
      grid,
      targets.map((row) => columns.slice(column).map((own) => row?.cells[own])),
    );
  }

  const isTypedIn = (uid: string): boolean =>
    emptyRow(uid).cells.some(
      (cell) => cell.is === "cell" && cell.at !== null && app.saver.drafts.has(keyOf(cell.at)),
    );

  $effect.pre(() => {
    const last = fresh.at(-1) ?? "";
    const kept = fresh.filter(
      (uid) => isTypedIn(uid) || (uid === last && table.rows.every((row) => row.uid !== uid)),
    );
    const next = kept.at(-1) === last && !isTypedIn(last) ? kept : [...kept, newUid()];
    if (next.join() !== fresh.join()) fresh = next;
  });
</script>

<div class="table" class:folded data-at={keyOf(table.at)} bind:offsetWidth={width}>
  {#if hidden > 0}
    <p>
      <button class="link" onclick={() => (limit += AT_ONCE)}>
        {app.t.earlierRows(Math.min(hidden, AT_ONCE))}
      </button>
    </p>
  {/if}
  <div role="table" aria-label={spec.label} hidden={rows.length === 0}>
    {#if !folded && rows.length > 0 && (spec.members.length > 1 || hasLabels)}
      <div class="heading caption" style:padding-right="{toolsWidth}px" role="row">
        {#if hasLabels}<span role="cell" style:flex="20 1 0"></span>{/if}
        {#each hasUnder ? columns.slice(0, -1) : columns as index, place (index)}
          {@const column = spec.members[index]}
          <span
            role="columnheader"
            style:flex="{column?.width} 1 0"
            style:min-width="{least[place]}px"
            title={column?.help}
          >
            <i>{column?.label}</i>
          </span>
        {/each}
      </div>
    {/if}
    {#each rows as row, index (row.uid)}
      <TableLine
        {spec}
        {table}
        {row}
        {columns}
        {folded}
        {least}
        {hasUnder}
        number={hidden + index + 1}
        isNew={row.uid === fresh.at(-1)}
        onpaste={(grid, column) => paste(grid, row, column)}
      />
    {/each}
  </div>
  {#if table.adding?.is_closed && table.at.key === "attachments"}
    <p><button class="link" onclick={() => attach()}>+ {app.t.attach}</button></p>
  {:else if rows.length === 0 && !isPeriods}
    <p class="muted">{spec.help ?? app.t.noRowsYet}</p>
  {/if}
  {#if later > 0}<p>
      <button class="link" onclick={() => (app.wanted = null)}>{app.t.moreFindings(later)}</button>
    </p>{/if}
  {#if spec.spreads && table.rows.length > 0}<p><SpreadLink at={table.at} /></p>{/if}
  {#if spec.library}<p>
      <button
        class="link"
        tabindex="-1"
        onclick={() => dialogs.show({ is: "library", table: table.adding?.table ?? table.at })}
      >
        {app.t.library}
      </button>
    </p>{/if}
  {#if isPeriods}<p><button class="link" onclick={addPeriod}>+ {app.t.addPeriod}</button></p>{/if}
  {#if findingsAt(table.at).length > 0}<div class="notes">
      <FindingNotes findings={findingsAt(table.at)} />
    </div>{/if}
</div>

<style>
  .heading {
    display: flex;
    align-items: flex-end;
    padding: 0 6px;
    background: var(--stripe);
  }

  .heading span {
    min-width: 0;
  }

  .heading i {
    display: block;
    padding: 5px 3px 5px 8px;
    font-style: normal;
    overflow-wrap: anywhere;
  }

  p,
  .notes {
    padding: 8px 14px;
    border-top: 1px solid var(--line);
  }
</style>
