<script lang="ts">
  import type { Symbol as Shape } from "../api/generated";
  import MapSymbol from "./MapSymbol.svelte";
  import { arrowHead, COLOURS, type Mark } from "./marks";
  import { pathOf } from "./strokes";

  const { mark, symbol, selected }: { mark: Mark; symbol?: Shape | null; selected: boolean } = $props();
  const middle = (axis: 0 | 1): number =>
    mark.points.reduce((sum, point) => sum + point[axis], 0) / mark.points.length;
  const [x, y] = $derived(mark.tool === "area" ? [middle(0), middle(1)] : (mark.points[0] ?? [0, 0]));
  const path = $derived(pathOf([mark.points]) + (mark.tool === "area" ? "Z" : ""));
</script>

<g data-mark={mark.uid} color={COLOURS[mark.colour]} class:selected>
  {#if symbol}
    <circle class="grip" cx={x} cy={y} r="18" />
    <g transform="translate({x} {y}) scale(0.44)"><MapSymbol {symbol} /></g>
  {:else if mark.tool === "text"}
    <circle class="grip" cx={x} cy={y} r="6" />
  {:else}
    <path class="grip" d={path} />
    <path class="line" d={path} stroke-dasharray={mark.tool === "area" ? "10 7" : undefined} />
    {#if mark.tool === "arrow"}<polygon points={arrowHead(mark.points)} fill="currentColor" />{/if}
  {/if}
  <text {x} y={y + (symbol ? 44 : 7)}>{mark.text}</text>
</g>

<style>
  .line,
  .grip {
    fill: none;
    stroke: currentColor;
    stroke-width: 3;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  /* Wider than the mark, so that a finger can catch it. */
  .grip {
    stroke: transparent;
    stroke-width: 26;
  }

  .selected .grip {
    stroke: #2f7be555;
  }

  text {
    font-size: 19px;
    font-weight: 700;
    text-anchor: middle;
    paint-order: stroke;
    stroke: #ffffff;
    stroke-width: 6;
  }
</style>
