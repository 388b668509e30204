<script lang="ts">
  import { opensUpward } from "../parts/room";
  import { app } from "../state/app.svelte";
  import type { RowCommands } from "./rowCommands";

  const { commands }: { commands: RowCommands } = $props();
  let isOpen = $state(false);
  let holder = $state<HTMLElement | null>(null);
  const entries = $derived([
    [app.t.insertRow, commands.insert],
    [app.t.duplicateRow, commands.duplicate],
    [app.t.moveUp, commands.up],
    [app.t.moveDown, commands.down],
    ...commands.declared,
    [app.t.removeRow, commands.remove],
  ] as const);

  function closeUnlessWithin({ target }: Event): void {
    isOpen &&= target instanceof Node && holder?.contains(target) === true;
  }

  $effect(() => {
    if (!isOpen) return;
    document.addEventListener("pointerdown", closeUnlessWithin);
    return () => document.removeEventListener("pointerdown", closeUnlessWithin);
  });
</script>

<div bind:this={holder}>
  <button
    class="opener"
    tabindex="-1"
    title={app.t.rowMenu}
    aria-label={app.t.rowMenu}
    aria-expanded={isOpen}
    onclick={() => (isOpen = !isOpen)}
  >
    ⋮
  </button>
  {#if isOpen}
    <ul class="card" style:bottom={opensUpward(holder, 30 * entries.length + 10) ? "100%" : undefined}>
      {#each entries as [label, run] (label)}
        {#if run}<li><button onclick={() => ((isOpen = false), run())}>{label}</button></li>{/if}
      {/each}
    </ul>
  {/if}
</div>

<style>
  div {
    position: relative;
  }

  .opener {
    width: 24px;
    height: 28px;
    color: var(--muted);
    font-weight: 700;
    text-align: center;
  }

  ul {
    position: absolute;
    z-index: 5;
    right: 0;
    padding: 4px;
    box-shadow: 0 4px 14px #0003;
  }

  li button {
    width: 100%;
    padding: 5px 10px;
    white-space: nowrap;
  }

  button:hover {
    background: var(--accent-ground);
  }
</style>
