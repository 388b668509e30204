<script lang="ts">
  import { tick } from "svelte";
  import type { Content, Spec } from "../api/generated";
  import CellControl from "./CellControl.svelte";
  import { save } from "./edit";
  import { removeRow } from "../state/actions";
  import { cellIn, newUid } from "../state/address";
  import { app } from "../state/app.svelte";
  import { focusWithin } from "../state/focus";
  import MapSymbol from "../drawing/MapSymbol.svelte";
  import { COLOURS, marksOf, SKETCH_HEIGHT, type Mark } from "../drawing/marks";
  import MarkShape from "../drawing/MarkShape.svelte";
  import { extended, pointOf, shifted, writeStrokes, type Point } from "../drawing/strokes";

  const { spec, members }: { spec: Spec; members: Content[] } = $props();
  const [pictureSpec, marksSpec] = $derived(spec.members);
  const picture = $derived(members[0]?.is === "cell" ? members[0] : null);
  const table = $derived(members[1]?.is === "table" ? members[1] : null);
  const column = (key: string): Spec | undefined => marksSpec?.members.find((member) => member.key === key);
  const tools = $derived(column("tool")?.buttons ?? []);
  const marks = $derived(marksSpec && table ? marksOf(marksSpec, table) : []);
  const pictureName = $derived(picture?.text ?? "");
  const background = $derived(pictureName ? app.ask("picture", { name: pictureName }).catch(() => "") : "");

  /** Null moves and selects. */
  let tool = $state<string | null>("freehand");
  let colour = $state("black");
  let selectedUid = $state("");
  /** The mark being drawn or dragged, shown until the desk has it. */
  let active = $state.raw<Mark | null>(null);
  let grabbed: { at: Point; points: Point[] } | null = null;
  let isDown = false;
  let surface: SVGSVGElement;
  let labelRow = $state<HTMLElement>();
  const selected = $derived(marks.find(({ uid }) => uid === selectedUid));
  const shown = $derived([...marks.filter(({ uid }) => uid !== active?.uid), ...(active ? [active] : [])]);
  const symbolOf = (name: string) => tools.find(({ value }) => value === name)?.symbol;

  function start(at: Point, target: EventTarget | null): void {
    if (tool !== null) {
      active = { uid: newUid(), tool, colour, points: [at], text: "", cells: {} };
      return;
    }
    selectedUid =
      (target instanceof Element && target.closest("[data-mark]")?.getAttribute("data-mark")) || "";
    active = selected ?? null;
    grabbed = selected ? { at, points: selected.points } : null;
  }

  function onpointerdown(event: PointerEvent): void {
    isDown = true;
    start(pointOf(event, surface, SKETCH_HEIGHT), event.target);
    surface.setPointerCapture(event.pointerId);
  }

  function onpointermove(event: PointerEvent): void {
    if (!isDown || !active) return;
    const at = pointOf(event, surface, SKETCH_HEIGHT);
    let points = [at];
    if (grabbed)
      points = shifted(grabbed.points, [at[0] - grabbed.at[0], at[1] - grabbed.at[1]], SKETCH_HEIGHT);
    else if (tool === "line" || tool === "arrow") points = [active.points[0] ?? at, at];
    else if (tool === "freehand" || tool === "area") points = extended(active.points, at);
    active = { ...active, points };
  }

  async function finish(): Promise<void> {
    const [mark, isNew] = [active, grabbed === null];
    [isDown, grabbed] = [false, null];
    if (!mark || !table) return;
    const isPlaced = mark.tool === "text" || Boolean(symbolOf(mark.tool));
    const cell = (key: string) => cellIn(table.at, mark.uid, key);
    if (isPlaced || mark.points.length > 1) {
      save({ at: cell("points"), preset: {} }, writeStrokes([mark.points]), {
        fills: [
          [cell("tool"), mark.tool],
          [cell("colour"), mark.colour],
        ],
      });
      selectedUid = mark.uid;
      await app.saver.flush();
      await app.refresh();
    }
    if (active === mark) active = null;
    await tick();
    if (isNew && isPlaced) focusWithin(labelRow);
  }

  /** Without a pointer: Enter places the tool's mark in the middle, and the arrows move it. */
  function onkeydown(event: KeyboardEvent): void {
    const moves: Record<string, Point> = {
      ArrowLeft: [-15, 0],
      ArrowRight: [15, 0],
      ArrowUp: [0, -15],
      ArrowDown: [0, 15],
    };
    const move = moves[event.key];
    if (event.key === "Delete" && selected && table) void removeRow(table.at, selected.uid);
    else if (move && selected?.cells.points)
      save(selected.cells.points, writeStrokes([shifted(selected.points, move, SKETCH_HEIGHT)]));
    else if (event.key !== "Enter" || tool === null) return;
    else {
      start([500, SKETCH_HEIGHT / 2], null);
      void finish();
    }
    event.preventDefault();
  }
</script>

<div class="sketch">
  <div class="bar" role="group" aria-label={column("tool")?.label}>
    <button class="button small" aria-pressed={tool === null} onclick={() => (tool = null)}>
      {app.t.moveTool}
    </button>
    {#each tools as { value, label, symbol } (value)}
      <button
        class="button small"
        data-tool={value}
        aria-pressed={tool === value}
        aria-label={label}
        title={label}
        onclick={() => (tool = value)}
      >
        {#if symbol}<svg viewBox="-55 -55 110 110"><MapSymbol {symbol} /></svg>{:else}{label}{/if}
      </button>
    {/each}
    {#each column("colour")?.buttons ?? [] as { value, label } (value)}
      <button class="button small" aria-pressed={colour === value} onclick={() => (colour = value)}>
        <span style:color={COLOURS[value]}>●</span>
        {label}
      </button>
    {/each}
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it is a canvas) -->
  <svg
    class="surface"
    class:moving={tool === null}
    viewBox="0 0 1000 {SKETCH_HEIGHT}"
    role="application"
    aria-label={spec.label}
    tabindex="0"
    bind:this={surface}
    {onpointerdown}
    {onpointermove}
    {onkeydown}
    onpointerup={finish}
    onpointercancel={finish}
  >
    {#await background then href}{#if href}<image {href} width="1000" height={SKETCH_HEIGHT} />{/if}{/await}
    {#each shown as mark (mark.uid)}<MarkShape
        {mark}
        symbol={symbolOf(mark.tool)}
        selected={mark.uid === selectedUid}
      />{/each}
  </svg>
  <div class="bar">
    {#if selected?.cells.text && table}
      {@const textSpec = column("text")}
      {#key selected.uid}
        <div class="spacer" bind:this={labelRow}>
          {#if textSpec}<CellControl
              spec={textSpec}
              cell={selected.cells.text}
              label={app.t.markLabel}
              hint={app.t.markLabel}
            />{/if}
        </div>
      {/key}
      <button class="button small" onclick={() => removeRow(table.at, selected.uid)}>
        {app.t.removeMark}
      </button>
    {:else}
      <span class="muted spacer">{app.t.sketchHint}</span>
    {/if}
    {#if picture && pictureSpec}<CellControl
        spec={pictureSpec}
        cell={picture}
        label={pictureSpec.label}
        inTable
      />{/if}
  </div>
</div>

<style>
  .sketch {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 10px 14px;
  }

  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 5px;
  }

  .bar svg {
    --symbol-ground: transparent;
    display: block;
    width: 20px;
    height: 20px;
  }

  .surface {
    border: 1px solid var(--edge);
    background: #ffffff;
    cursor: crosshair;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }

  .moving {
    cursor: move;
  }
</style>
