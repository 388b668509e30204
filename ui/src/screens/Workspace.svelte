<script lang="ts">
  import type { Overview } from "../api/generated";
  import SideNav from "../parts/SideNav.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import { undo } from "../state/actions";
  import { app } from "../state/app.svelte";
  import EditorScreen from "./EditorScreen.svelte";
  import FormList from "./FormList.svelte";
  import PlanPreview from "./PlanPreview.svelte";
  import PlanScreen from "./PlanScreen.svelte";

  const { overview }: { overview: Overview } = $props();
  let showsPreview = $state(true);

  function onkeydown(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (
      event.defaultPrevented ||
      event.altKey ||
      !(event.ctrlKey || event.metaKey) ||
      (key !== "z" && key !== "y")
    )
      return;
    event.preventDefault();
    void undo(key === "y" || event.shiftKey);
  }
</script>

<svelte:window {onkeydown} />

<div class="workspace">
  <TopBar {overview} />
  <div class="body">
    <SideNav {overview} />
    {#if app.route.screen === "editor"}
      {#if app.editor}
        {#key app.editor.doc}<EditorScreen editor={app.editor} bind:showsPreview />{/key}
      {/if}
    {:else if app.route.screen === "forms"}
      <FormList families={overview.forms} code={app.route.code} />
    {:else if app.route.screen === "planPreview"}
      <PlanPreview />
    {:else}
      <PlanScreen {overview} />
    {/if}
  </div>
</div>

<style>
  .workspace {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  .body {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 216px minmax(0, 1fr);
    min-height: 0;
  }
</style>
