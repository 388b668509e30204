<script lang="ts">
  import { tick } from "svelte";
  import type { Card } from "../api/generated";
  import Choose from "../parts/Choose.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { loaded } from "../state/loaded.svelte";
  import { notices } from "../state/notices.svelte";
  import { plain } from "../state/plain";
  import { offerPrinting, printScreen } from "../state/printing.svelte";
  import CheckIn from "./CheckIn.svelte";
  import { columnsOf, type Column } from "./columns";
  import TCard from "./TCard.svelte";

  const AT_ONCE = 25;
  const LOOK_AHEAD_DAYS = 7;
  const AVAILABILITY_MS = 30_000;
  const board = loaded("board", () => ({}));
  let byDivision = $state(false);
  let search = $state("");
  let priority = $state("");
  let limit = $state(AT_ONCE);
  let dragged = $state.raw<Card | null>(null);
  let over = $state.raw<Column | null>(null);
  const fits = ({ id, about, leader, place, availability }: Card): boolean =>
    (!priority || availability?.[1].includes(priority) === true) &&
    (!search || plain(`${id} ${about} ${leader} ${place}`).includes(plain(search)));
  const columns = $derived(board.value ? columnsOf(board.value, byDivision, fits, app.t.unassigned) : []);
  const underWay = $derived(
    (app.overview?.periods.findLastIndex(({ minutes_to_start }) => (minutes_to_start ?? 1) <= 0) ?? -1) + 1,
  );
  const timingOut = $derived.by(() => {
    const soon =
      board.value?.cards.filter(({ days_left }) => days_left !== null && days_left <= LOOK_AHEAD_DAYS) ?? [];
    const days = [
      ...new Set(
        soon
          .toSorted((one, other) => (one.days_left ?? 0) - (other.days_left ?? 0))
          .map((card) => card.last_work_day),
      ),
    ];
    return days.map(
      (day) => [day, soon.filter((card) => card.last_work_day === day).map(({ id }) => id)] as const,
    );
  });

  offerPrinting(() => [{ subject: { is: "code", code: "board" } }, `${app.overview?.name} - ${app.t.board}`]);

  $effect(() => {
    // An ambulance's availability changes with the clock.
    const ticking = board.value?.priorities.length
      ? setInterval(() => void board.reload(), AVAILABILITY_MS)
      : undefined;
    return () => clearInterval(ticking);
  });

  async function move(card: Card, to: Column | undefined): Promise<void> {
    if (!to || to.key === (byDivision ? card.place : card.status)) return;
    const change = byDivision ? { status: null, place: to.key } : { status: to.key, place: null };
    await notices.attempt(() => app.commit("move_card", { resource: card.uid, ...change }));
    await follow(card);
  }

  function onteam(card: Card): void {
    dialogs.show({ is: "team", card, cards: board.value?.cards ?? [], onmoved: () => void follow(card) });
  }

  /** A card that has moved is drawn anew, and must not lose the keyboard. */
  async function follow(card: Card): Promise<void> {
    await board.reload().then(tick);
    document.querySelector<HTMLElement>(`[data-card="${CSS.escape(card.uid)}"]`)?.focus();
  }

  function columnAt({ clientX, clientY }: PointerEvent): Column | undefined {
    const lane = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>("[data-column]");
    return lane ? columns[Number(lane.dataset.column)] : undefined;
  }

  function drop(event: PointerEvent): void {
    if (dragged) void move(dragged, columnAt(event));
    dragged = over = null;
  }
</script>

<!-- Nothing is hovered while a button is held down. -->
<svelte:window onpointerup={drop} onpointermove={(event) => (over = (dragged && columnAt(event)) ?? null)} />

<main class="screen">
  <header>
    <div>
      <h1>{app.t.board}</h1>
      <p class="muted">{app.t.boardHint}</p>
    </div>
    <button class="button" aria-pressed={!byDivision} onclick={() => (byDivision = false)}>
      {app.t.byStatus}
    </button>
    <button class="button" aria-pressed={byDivision} onclick={() => (byDivision = true)}>
      {app.t.byDivision}
    </button>
    {#if app.overview?.period}<button class="button" onclick={printScreen}>{app.t.print}</button>{/if}
  </header>
  {#if underWay > 0 && underWay < (app.overview?.period ?? 0)}
    <p class="row">
      <span class="pill warning">!</span>
      {app.t.boardIsAhead}
      <button class="link" onclick={() => app.showPeriod(underWay)}>{app.t.period(underWay)}</button>
    </p>
  {/if}
  <div class="row tools">
    <CheckIn />
    {#if board.value?.priorities.length}
      <Choose
        label={app.t.mayTake}
        bind:value={priority}
        options={[["", app.t.anyPriority], ...board.value.priorities.map((code) => [code, code] as const)]}
      />
    {/if}
    <label class="labelled">
      <span class="caption">{app.t.search}</span><input class="box" type="search" bind:value={search} />
    </label>
  </div>
  {#if timingOut.length > 0}
    <details>
      <summary>
        {app.t.timingOut} <span class="pill warning">! {timingOut.flatMap(([, ids]) => ids).length}</span>
      </summary>
      {#each timingOut as [day, ids] (day)}<p><strong>{day}</strong> {ids.join(", ")}</p>{/each}
    </details>
  {/if}
  {#if board.value?.cards.length === 0}<p>{app.t.emptyBoard}</p>{/if}
  <div class="lanes" class:dragging={dragged}>
    {#each columns as column, index (column.key)}
      <section class:over={column === over} data-column={index} aria-label={column.title}>
        <h2>{column.title} <span class="pill">{column.count}</span></h2>
        {#each column.cards.slice(0, limit) as [card, members] (card.uid)}
          {#if board.value}
            <TCard
              {card}
              {members}
              board={board.value}
              {byDivision}
              {onteam}
              ongrab={(own) => (dragged = own)}
              onstep={(own, step) => move(own, columns[index + step])}
            />
          {/if}
        {/each}
        {#if column.cards.length > limit}
          <button class="link" onclick={() => (limit += 2 * AT_ONCE)}>
            {app.t.moreFindings(Math.min(2 * AT_ONCE, column.cards.length - limit))}
          </button>
        {/if}
      </section>
    {/each}
  </div>
</main>

<style>
  .tools {
    align-items: flex-end;
  }

  .lanes {
    display: flex;
    gap: 8px;
    min-height: 50vh;
    overflow-x: auto;
  }

  section {
    display: flex;
    flex: 1 0 190px;
    flex-direction: column;
    gap: 6px;
    min-width: 0;
    padding: 8px;
    border: 1px solid var(--line);
    border-radius: 8px;
  }

  .dragging section {
    cursor: grabbing;
  }

  .over {
    border-color: var(--accent);
    background: var(--accent-ground);
  }
</style>
