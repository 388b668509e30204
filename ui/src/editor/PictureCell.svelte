<script lang="ts">
  import type { Address, Cell } from "../api/generated";
  import { askFileToOpen } from "../api/tauri";
  import { app } from "../state/app.svelte";
  import { save } from "./edit";

  const { cell, at, label, shown }: { cell: Cell; at: Address; label: string; shown: boolean } = $props();
  const name = $derived(cell.text);

  async function choose(): Promise<void> {
    const path = await askFileToOpen(label, {
      name: app.t.pictureFiles,
      extension: "png",
      others: ["jpg", "jpeg"],
    });
    if (path !== null) await app.change("set_picture", { at, path });
  }
</script>

<div>
  {#if name && shown}
    {#await app.ask("picture", { name }) then src}<img {src} alt={label} />{:catch}✕{/await}
  {/if}
  <button class="button small" onclick={choose}>{shown ? app.t.choosePicture : `${label}…`}</button>
  {#if name}<button class="button small" onclick={() => save(cell, "")}>{app.t.removePicture}</button>{/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 5px;
  }

  img {
    max-width: 120px;
    max-height: 48px;
  }
</style>
