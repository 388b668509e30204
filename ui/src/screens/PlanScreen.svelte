<script lang="ts">
  import { untrack } from "svelte";
  import type { Overview, PartPages } from "../api/generated";
  import { describeDuration } from "../i18n/time";
  import FindingList from "../parts/FindingList.svelte";
  import PrintLanguage from "../parts/PrintLanguage.svelte";
  import { addPeriod, exportPlan } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { oneAtATime } from "../state/latest";
  import { notices } from "../state/notices.svelte";
  import PlanParts from "./PlanParts.svelte";

  const { overview }: { overview: Overview } = $props();
  let pages = $state.raw<PartPages[]>([]);
  const startsIn = $derived(overview.periods[(overview.period ?? 0) - 1]?.minutes_to_start ?? 0);
  const pageCount = $derived(pages.at(-1)?.last ?? 0);
  const resources = $derived(overview.records.find(({ kind }) => kind === "resources")?.count ?? 0);
  const summary = $derived([
    app.t.draft,
    pageCount > 0 && app.t.pages(pageCount),
    startsIn > 0 && app.t.startsIn(describeDuration(startsIn, app.t)),
  ]);

  const paginate = oneAtATime(async () => {
    pages = (await notices.attempt(() => app.ask("plan_pages", {}))) ?? [];
  });

  $effect(() => {
    if (overview.period !== null) untrack(() => void paginate());
  });
</script>

<main class="screen">
  <div class="columns">
    <div class="screen column">
      {#if overview.period === null}
        <header><h1>{app.t.actionPlan}</h1></header>
        <p>{app.t.planNeedsPeriod}</p>
        <p><button class="button primary" onclick={addPeriod}>{app.t.addPeriod}</button></p>
      {:else}
        <header>
          <div>
            <h1>{app.t.planTitle(overview.period)}</h1>
            <p class="muted">{summary.filter(Boolean).join(" · ")}</p>
          </div>
          <PrintLanguage />
          <button class="button" onclick={() => app.go({ screen: "planPreview" })}>
            {app.t.previewPlan}
          </button>
          <button class="button primary" onclick={exportPlan}>{app.t.exportPdf}</button>
        </header>
        <PlanParts {overview} {pages} />
      {/if}
    </div>
    <div class="screen column">
      {#if overview.period !== null || overview.findings.length > 0}
        <FindingList title={app.t.beforeApproval} findings={overview.findings} />
      {/if}
      <section class="card">
        <header><h2>{app.t.onThisShift}</h2></header>
        <dl>
          <dt>{app.t.resourcesAssigned}</dt>
          <dd><strong>{overview.assigned}</strong> {app.t.outOf(resources)}</dd>
          <dt>{app.t.persons}</dt>
          <dd><strong>{overview.persons}</strong></dd>
        </dl>
      </section>
    </div>
  </div>
</main>

<style>
  .columns {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: 20px;
  }

  .column {
    flex: 1 1 330px;
    padding: 0;
    overflow: visible;
  }

  .column:first-child {
    flex: 5 1 540px;
  }

  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 8px 16px;
    margin: 0;
    padding: 10px 14px;
  }

  dd {
    margin: 0;
  }
</style>
