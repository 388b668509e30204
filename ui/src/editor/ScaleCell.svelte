<script lang="ts">
  import type { Cell, Spec } from "../api/generated";
  import { keyOf } from "../state/address";
  import { app } from "../state/app.svelte";
  import { save } from "./edit";

  const { spec, cell, label, inTable }: { spec: Spec; cell: Cell; label: string; inTable: boolean } =
    $props();
  const buttons = $derived(
    spec.kind === "yes_no"
      ? [
          { value: "true", label: app.t.yes },
          { value: "false", label: app.t.no },
        ]
      : spec.buttons,
  );
  const draft = $derived(cell.at ? app.saver.drafts.get(keyOf(cell.at)) : undefined);
  const chosen = $derived(draft ?? cell.choice ?? cell.answer?.toString());
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label} class:in-table={inTable}>
  {#each buttons as { value, label } (value)}
    <label class="option">
      <!-- A second click takes the answer back. -->
      <input
        type="radio"
        {name}
        checked={chosen === value}
        disabled={!cell.at}
        onclick={() => save(cell, chosen === value ? "" : value)}
      />
      {label}
    </label>
  {/each}
  {#if chosen === undefined}{cell.text}{/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 12px;
    padding: 6px 0;
  }

  .in-table {
    padding: 6px 8px;
  }
</style>
