<script lang="ts">
  import Preview from "../parts/Preview.svelte";
  import { exportPlan } from "../state/actions";
  import { app } from "../state/app.svelte";
</script>

<main>
  <header>
    <h1 class="spacer">{app.t.planTitle(app.overview?.period ?? 1)}</h1>
    <button class="button" onclick={() => app.go({ screen: "plan" })}>{app.t.back}</button>
    <button class="button primary" onclick={exportPlan}>{app.t.exportPdf}</button>
  </header>
  <Preview subject={{ is: "plan" }} />
</main>

<style>
  main {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }

  header {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 12px 20px;
  }
</style>
