<script lang="ts">
  import type { Overview } from "../api/generated";
  import SideNav from "../parts/SideNav.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import { app } from "../state/app.svelte";
  import BoardScreen from "../board/BoardScreen.svelte";
  import SizeUpScreen from "../command/SizeUpScreen.svelte";
  import LogScreen from "../log/LogScreen.svelte";
  import ChartsScreen from "./ChartsScreen.svelte";
  import CopiesScreen from "./CopiesScreen.svelte";
  import CycleScreen from "./CycleScreen.svelte";
  import EditorScreen from "./EditorScreen.svelte";
  import FormList from "./FormList.svelte";
  import PlanScreen from "../plan/PlanScreen.svelte";
  import ReviewScreen from "../plan/ReviewScreen.svelte";

  const { overview }: { overview: Overview } = $props();
  let showsPreview = $state(true);
</script>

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
    {:else if app.route.screen === "review" && overview.period !== null}
      <ReviewScreen {overview} />
    {:else if app.route.screen === "log"}
      {#key app.route.code}<LogScreen code={app.route.code} {overview} />{/key}
    {:else if app.route.screen === "board"}
      <BoardScreen />
    {:else if app.route.screen === "sizeUp"}
      <SizeUpScreen />
    {:else if app.route.screen === "charts"}
      <ChartsScreen {overview} />
    {:else if app.route.screen === "copies"}
      <CopiesScreen {overview} />
    {:else if app.route.screen === "cycle"}
      <CycleScreen {overview} />
    {:else}
      <PlanScreen {overview} />
    {/if}
  </div>
</div>

<style>
  .workspace {
    display: flex;
    flex-direction: column;
    flex: 1;
    min-height: 0;
  }

  .body {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / min(232px, 22vw) minmax(0, 1fr);
    min-height: 0;
  }
</style>
