<script lang="ts">
  import type { Cell, Spec } from "../api/generated";
  import { keyOf } from "../state/address";
  import { app } from "../state/app.svelte";
  import { save } from "./edit";

  const { spec, cell, label, inTable }: { spec: Spec; cell: Cell; label: string; inTable: boolean } =
    $props();
  const draft = $derived(cell.at ? app.saver.drafts.get(keyOf(cell.at)) : undefined);
  const answer = $derived(draft === undefined ? cell.answer : draft === "" ? null : draft === "true");
  const name = $props.id();
</script>

<div class:in-table={inTable}>
  {#if spec.kind === "tick"}
    <label>
      <input
        type="checkbox"
        aria-label={label}
        checked={answer === true}
        disabled={!cell.at}
        onchange={(event) => save(cell, event.currentTarget.checked ? "true" : cell.default ? "false" : "")}
      />
      {#if !inTable}{label}{/if}
    </label>
  {:else}
    <div role="radiogroup" aria-label={label}>
      {#each [true, false] as value (value)}
        <label>
          <!-- A second click takes the answer back. -->
          <input
            type="radio"
            {name}
            checked={answer === value}
            disabled={!cell.at}
            onclick={() => save(cell, answer === value ? "" : String(value))}
          />
          {value ? app.t.yes : app.t.no}
        </label>
      {/each}
    </div>
  {/if}
  {#if answer === null && draft === undefined}{cell.text}{/if}
</div>

<style>
  .in-table {
    padding: 6px 8px;
  }

  [role="radiogroup"] {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 10px;
  }

  :not(.in-table) > [role="radiogroup"] {
    padding: 6px 0;
  }

  label {
    display: flex;
    align-items: center;
    gap: 5px;
    min-height: 20px;
  }

  input {
    flex: none;
    width: 16px;
    height: 16px;
    margin: 0;
    accent-color: var(--accent);
  }
</style>
