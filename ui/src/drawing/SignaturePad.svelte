<script lang="ts">
  import { app } from "../state/app.svelte";
  import { extended, pathOf, pointOf, writeStrokes, type Point } from "./strokes";

  const HEIGHT = 300;
  let { drawing = $bindable() }: { drawing: string } = $props();
  let strokes = $state.raw<Point[][]>([]);
  let isDown = false;
  let surface: SVGSVGElement;

  function draw(next: Point[][]): void {
    strokes = next;
    drawing = writeStrokes(next);
  }

  function onpointerdown(event: PointerEvent): void {
    isDown = true;
    surface.setPointerCapture(event.pointerId);
    draw([...strokes, [pointOf(event, surface, HEIGHT)]]);
  }

  function onpointermove(event: PointerEvent): void {
    if (isDown)
      draw([...strokes.slice(0, -1), extended(strokes.at(-1) ?? [], pointOf(event, surface, HEIGHT))]);
  }
</script>

<svg
  class="pad"
  viewBox="0 0 1000 {HEIGHT}"
  role="img"
  aria-label={app.t.signHere}
  bind:this={surface}
  {onpointerdown}
  {onpointermove}
  onpointerup={() => (isDown = false)}
  onpointercancel={() => (isDown = false)}
>
  <line x1="40" y1="235" x2="960" y2="235" />
  <path d={pathOf(strokes)} />
</svg>
<p>
  <span class="muted">{app.t.signHere}</span>
  <button type="button" class="link" disabled={strokes.length === 0} onclick={() => draw([])}>
    {app.t.clear}
  </button>
</p>

<style>
  svg {
    width: 100%;
    border: 1px solid var(--edge);
    border-radius: 6px;
    background: #ffffff;
    cursor: crosshair;
    touch-action: none;
  }

  line {
    stroke: #8d96a3;
  }

  path {
    fill: none;
    stroke: #111111;
    stroke-width: 5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  p {
    display: flex;
    justify-content: space-between;
  }
</style>
