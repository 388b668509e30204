<script lang="ts">
  import type { Overview } from "../api/generated";
  import { describeDuration } from "../i18n/time";
  import FindingList from "../parts/FindingList.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { isAboutPlan } from "../state/findings";
  import { loaded } from "../state/loaded.svelte";
  import { exportPdf, print, thePlan } from "../state/printing.svelte";
  import PlanParts from "./PlanParts.svelte";
  import Revisions from "./Revisions.svelte";
  import { stateOf } from "./state";

  const { overview }: { overview: Overview } = $props();
  const review = loaded("review", () => (overview.period === null ? null : {}));
  const startsIn = $derived(overview.periods[(overview.period ?? 0) - 1]?.minutes_to_start ?? 0);
  const resources = $derived(overview.records.find(({ kind }) => kind === "resources")?.count ?? 0);
  const isApproved = $derived(review.value?.is_approved === true);
  const summary = $derived([
    review.value && stateOf(review.value),
    review.value?.pages && app.t.pages(review.value.pages),
    startsIn > 0 && app.t.startsIn(describeDuration(startsIn, app.t)),
  ]);
  const ofPlan = $derived(overview.findings.filter(isAboutPlan));
  const others = $derived(overview.findings.filter((finding) => !isAboutPlan(finding)));
  const startNext = (): void => dialogs.show({ is: "nextPeriod" });
</script>

<main class="screen">
  <header>
    <div>
      <h1>{overview.period === null ? app.t.actionPlan : app.t.planTitle(overview.period)}</h1>
      <!-- Never empty, or the screen would move under the pointer when the summary arrives. -->
      <p class="muted">{summary.filter(Boolean).join(" · ") || "\u00a0"}</p>
    </div>
    {#if overview.period !== null}
      {#if overview.period === overview.periods.length}<button class="button" onclick={startNext}>
          {app.t.startNextPeriod}
        </button>{/if}
      <button class="button" title="Ctrl+P" onclick={() => print(...thePlan({ draft: !isApproved }))}>
        {app.t.print}
      </button>
      <button
        class="button"
        class:primary={isApproved}
        onclick={() => exportPdf(...thePlan({ draft: !isApproved }))}
      >
        {app.t.exportPdf}
      </button>
      <button class="button" class:primary={!isApproved} onclick={() => app.go({ screen: "review" })}>
        {app.t.reviewAndApprove}
      </button>
    {/if}
  </header>
  <div class="columns">
    <div class="column broad">
      {#if overview.period === null}
        <p>{app.t.planNeedsPeriod}</p>
        <p class="row">
          <button class="button primary" onclick={startNext}>{app.t.addPeriod}</button>
          <button class="button" onclick={() => app.go({ screen: "sizeUp" })}>{app.t.sizeUp}</button>
        </p>
      {:else if review.value}
        <PlanParts {overview} parts={review.value.parts} />
        <Revisions revisions={review.value.revisions} />
      {/if}
    </div>
    <div class="column">
      {#if overview.period !== null || ofPlan.length > 0}
        <FindingList title={isApproved ? app.t.inThePlan : app.t.beforeApproval} findings={ofPlan} />
      {/if}
      {#if others.length > 0}<FindingList title={app.t.outsidePlan} findings={others} />{/if}
      <section class="card">
        <header><h2>{app.t.onThisShift}</h2></header>
        <dl>
          <dt>{app.t.resourcesAssigned}</dt>
          <dd><strong>{overview.assigned}</strong> {app.t.outOf(resources)}</dd>
          <dt>{app.t.persons}</dt>
          <dd><strong>{overview.persons}</strong></dd>
        </dl>
      </section>
      <p><button class="link" onclick={() => app.go({ screen: "cycle" })}>{app.t.newHere}</button></p>
    </div>
  </div>
</main>

<style>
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
