<script lang="ts">
  import type { Overview } from "../api/generated";
  import { Failure } from "../api/tauri";
  import Differences from "../parts/Differences.svelte";
  import FindingList from "../parts/FindingList.svelte";
  import Preview from "../parts/Preview.svelte";
  import { app } from "../state/app.svelte";
  import { isAboutPlan } from "../state/findings";
  import { loaded } from "../state/loaded.svelte";
  import { exportPdf, offerPrinting, print, thePlan } from "../state/printing.svelte";
  import Revisions from "./Revisions.svelte";
  import SignerFields from "./SignerFields.svelte";
  import { stateOf } from "./state";

  const { overview }: { overview: Overview } = $props();
  const review = loaded("review", () => ({}));
  let fields = $state<SignerFields>();
  let form = $state<HTMLElement>();
  let reason = $state("");
  let problem = $state("");
  let isBusy = $state(false);
  const findings = $derived(overview.findings.filter(isAboutPlan));
  const isBlocked = $derived(findings.some(({ severity }) => severity === "error"));
  const plan = $derived(thePlan({ draft: !review.value?.is_approved }));

  offerPrinting(() => plan);

  /** To the first blank box, so that a passphrase is never typed after the name. */
  function goSign(): void {
    const blank = [...(form?.querySelectorAll("input") ?? [])].find(({ value }) => value === "");
    (blank ?? form?.querySelector("button"))?.focus();
    form?.scrollIntoView({ block: "center" });
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!fields || isBusy) return;
    isBusy = true;
    try {
      const verdict = await app.commit("approve", {
        signer: fields.signer(),
        override_reason: isBlocked ? reason : null,
      });
      problem = verdict.is === "refused" ? app.t.approvalRefused : "";
      await review.reload();
    } catch (thrown) {
      problem = Failure.from(thrown).message;
    }
    isBusy = false;
  }
</script>

<div class="split">
  <main class="screen">
    <header>
      <div>
        <h1>{app.t.reviewTitle(overview.period ?? 1)}</h1>
        <p class="muted">{review.value && stateOf(review.value)}</p>
      </div>
      {#if review.value?.is_approved === false}<button class="button primary" onclick={goSign}>
          {app.t.goSign}
        </button>{/if}
      <button class="button" onclick={() => print(...plan)}>{app.t.print}</button>
      <button class="button" class:primary={review.value?.is_approved} onclick={() => exportPdf(...plan)}>
        {app.t.exportPdf}
      </button>
    </header>
    {#if review.value}
      {@const { since, changes, is_approved, revisions, commanders } = review.value}
      {#if !is_approved}
        <section class="card changes">
          <header>
            <h2 class="spacer">{since ?? app.t.changes}</h2>
            {#if changes.length > 0}
              <button
                class="link"
                onclick={() => print({ subject: { is: "changes" } }, `${plan[1]} - ${app.t.changes}`)}
              >
                {app.t.printChanges}
              </button>
            {/if}
          </header>
          <Differences differences={changes} none={since ? app.t.nothingChanged : app.t.firstPlan} />
        </section>
        <FindingList title={app.t.beforeApproval} {findings} />
        <form class="card" {onsubmit} bind:this={form}>
          <header><h2>{app.t.approval}</h2></header>
          <div class="body">
            <SignerFields bind:this={fields} names={commanders.map(([name]) => name)} />
            {#if isBlocked}
              <label class="labelled">
                <span class="caption">{app.t.overrideReason}</span><input
                  class="box"
                  name="reason"
                  bind:value={reason}
                />
              </label>
            {/if}
            {#if problem}<p class="problem" role="alert">✕ {problem}</p>{/if}
            <p><button class="button primary" disabled={isBusy}>{app.t.approve}</button></p>
          </div>
        </form>
      {/if}
      <Revisions {revisions} />
    {/if}
  </main>
  <Preview printing={plan[0]} />
</div>

<style>
  .split {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 56fr) minmax(0, 44fr);
  }

  @media (width < 900px) {
    .split {
      grid-template-columns: minmax(0, 1fr);
    }

    .split > :global(aside) {
      display: none;
    }
  }
</style>
