<script lang="ts">
  import type { Board, Card } from "../api/generated";
  import { runRowAction } from "../state/actions";
  import { app } from "../state/app.svelte";
  import TCard from "./TCard.svelte";

  interface Props {
    card: Card;
    members?: Card[];
    /** It is drawn inside its team's card. */
    isNested?: boolean;
    board: Board;
    byDivision: boolean;
    ongrab: (card: Card) => void;
    onteam: (card: Card) => void;
    onstep: (card: Card, step: number) => unknown;
  }

  const WARNING_DAYS = 2;
  const { card, members = [], isNested = false, board, byDivision, ongrab, onteam, onstep }: Props = $props();
  const status = $derived(board.statuses.find(([value]) => value === card.status)?.[1]);
  const team = $derived(card.team && !isNested && board.cards.find(({ uid }) => uid === card.team));
  const facts = $derived([
    card.leader,
    team && app.t.memberOf(team.id),
    byDivision ? status : card.place,
    card.days_worked && app.t.dayNumber(card.days_worked),
  ]);
  const open = () => app.openAt({ doc: "resources", row: `resources/${card.uid}`, key: "id" });

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const down = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const cardsOf = (lane: Element | null | undefined) => [
      ...(lane?.querySelectorAll<HTMLElement>("[data-card]") ?? []),
    ];
    const lanes = [...document.querySelectorAll("[data-column]")].filter((lane) => cardsOf(lane).length > 0);
    const lane = lanes.findIndex((own) => own.contains(event.currentTarget));
    const place = cardsOf(lanes[lane]).indexOf(event.currentTarget);
    if (across && event.altKey) onstep(card, across);
    else if (across)
      cardsOf(lanes[lane + across])
        .slice(0, place + 1)
        .at(-1)
        ?.focus();
    else if (down) cardsOf(lanes[lane])[place + down]?.focus();
    else if (event.key === "Enter") void open();
    else return;
    event.preventDefault();
  }
</script>

<article class="card {card.card[0]}">
  <button
    class="face"
    data-card={card.uid}
    {onkeydown}
    ondblclick={open}
    onpointerdown={({ currentTarget }) => (currentTarget.focus(), ongrab(card))}
  >
    <strong>{card.id}</strong>
    <span title={card.card[1]}>{card.about}</span>
    <span class="caption">{facts.filter(Boolean).join(" · ")}</span>
    {#if card.days_left !== null && card.days_left <= WARNING_DAYS}<span class="pill warning">
        ! {app.t.lastDay(card.days_left)}
      </span>{/if}
    {#if card.must_check_in}<span class="pill warning">! {app.t.notCheckedIn}</span>{/if}
    {#if card.availability}<span class="caption">{card.availability[0]}</span>{/if}
  </button>
  <p class="row">
    <button class="link" onclick={open}>{app.t.details}</button>
    {#if members.length === 0}
      <button class="link" onclick={() => onteam(card)}>{app.t.team}</button>
    {/if}
    {#each board.actions as [key, label] (key)}<button
        class="link"
        onclick={() => runRowAction(board.table, card.uid, key)}
      >
        {label}
      </button>{/each}
  </p>
  {#each members as member (member.uid)}<TCard
      card={member}
      isNested
      {board}
      {byDivision}
      {ongrab}
      {onteam}
      {onstep}
    />{/each}
</article>

<style>
  article {
    --stock: #c9a0dc;
    border-left: 6px solid var(--stock);
  }

  article > :global(article) {
    margin: 0 4px 4px;
  }

  .crew {
    --stock: #7cc47f;
  }

  .engine {
    --stock: #f19cb0;
  }

  .helicopter {
    --stock: #7fb2ee;
  }

  .personnel {
    --stock: #e4e4e4;
  }

  .fixed_wing {
    --stock: #f5a859;
  }

  .equipment {
    --stock: #f0d848;
  }

  .task_force {
    --stock: #cdb08a;
  }

  .face {
    width: 100%;
    padding: 5px 8px;
    outline-offset: -2px;
    cursor: grab;
    overflow-wrap: anywhere;
    touch-action: pan-y;
  }

  .caption {
    display: block;
    font-weight: 400;
  }

  .row {
    padding: 2px 8px 5px;
    font-size: 12px;
  }

  .face:not(:focus) + .row:not(:focus-within, :hover) {
    display: none;
  }
</style>
