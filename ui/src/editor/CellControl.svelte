<script lang="ts">
  import type { Cell, Spec } from "../api/generated";
  import { keyOf } from "../state/address";
  import PictureCell from "./PictureCell.svelte";
  import ScaleCell from "./ScaleCell.svelte";
  import TickCell from "./TickCell.svelte";
  import TextCell from "./TextCell.svelte";

  interface Props {
    spec: Spec;
    cell: Cell;
    label: string;
    inTable?: boolean;
    /** Shown in the cell while it is blank. */
    hint?: string;
  }

  const { spec, cell, label, inTable = false, hint }: Props = $props();
</script>

<div data-at={cell.at && keyOf(cell.at)}>
  {#if spec.kind === "tick"}
    <TickCell {cell} {label} {inTable} />
  {:else if spec.kind === "yes_no" || spec.buttons.length > 0}
    <ScaleCell {spec} {cell} {label} {inTable} />
  {:else if cell.at && spec.kind === "picture"}
    <PictureCell {cell} at={cell.at} {label} shown={!inTable} />
  {:else if cell.at}
    <TextCell {spec} {cell} at={cell.at} {label} {inTable} {hint} />
  {:else}
    <output aria-label={label} class:in-table={inTable}>{cell.text || (inTable ? "" : "—")}</output>
  {/if}
</div>

<style>
  output {
    display: block;
    padding: 6px 0;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  .in-table {
    padding: 6px 8px;
    color: var(--muted);
  }
</style>
