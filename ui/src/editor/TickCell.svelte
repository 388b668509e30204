<script lang="ts">
  import type { Cell } from "../api/generated";
  import { keyOf } from "../state/address";
  import { app } from "../state/app.svelte";
  import { save } from "./edit";

  const { cell, label, inTable }: { cell: Cell; label: string; inTable: boolean } = $props();
  const draft = $derived(cell.at ? app.saver.drafts.get(keyOf(cell.at)) : undefined);
</script>

<label class="option" class:in-table={inTable}>
  <input
    type="checkbox"
    aria-label={label}
    checked={draft === undefined ? cell.answer === true : draft === "true"}
    disabled={!cell.at}
    onchange={({ currentTarget }) => save(cell, currentTarget.checked ? "true" : cell.default ? "false" : "")}
  />
  {inTable ? "" : label}
  {#if cell.answer === null && draft === undefined}{cell.text}{/if}
</label>

<style>
  .in-table {
    padding: 6px 8px;
  }
</style>
