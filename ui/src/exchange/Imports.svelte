<script lang="ts">
  import { onMount } from "svelte";
  import { watchDrops } from "../api/tauri";
  import { app } from "../state/app.svelte";
  import ImportDialog from "./ImportDialog.svelte";
  import { imports } from "../state/imports.svelte";

  let isOver = $state(false);

  onMount(() =>
    watchDrops(
      (over) => (isOver = over),
      (paths) => void imports.drop(paths),
    ),
  );

  /** Rows pasted outside any field have nowhere else to go. */
  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isTyping = event.target instanceof Element && event.target.closest("input, textarea, dialog");
    if (app.overview && !event.defaultPrevented && !isTyping && text.trim().includes("\n"))
      void imports.paste(text);
  }
</script>

<svelte:window {onpaste} />

{#if isOver}<div class="drop">{app.t.dropToImport}</div>{/if}
{#each imports.waiting.slice(0, 1) as source (source)}
  <ImportDialog {source} onclose={() => imports.finish(source)} />
{/each}

<style>
  .drop {
    position: fixed;
    inset: 12px;
    z-index: 10;
    display: grid;
    place-items: center;
    border: 3px dashed var(--accent);
    border-radius: 12px;
    background: var(--accent-ground);
    color: var(--accent);
    font-size: 22px;
    font-weight: 600;
    opacity: 0.92;
    pointer-events: none;
  }
</style>
