<script lang="ts">
  import type { Overview } from "../api/generated";
  import FindingList from "../parts/FindingList.svelte";
  import History from "../parts/History.svelte";
  import { askWhereToSave, bringCopy, giveCopy } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { notices } from "../state/notices.svelte";

  const { overview }: { overview: Overview } = $props();
  let whole = $state(false);
  const conflicts = $derived(overview.findings.filter(({ code }) => code === "conflict"));

  async function verify(): Promise<void> {
    const verified = await app.change("verify", {});
    if (verified)
      dialogs.show({
        is: "lines",
        title: verified.sound ? `✓ ${app.t.sound}` : `✕ ${app.t.unsound}`,
        lines: verified.lines,
      });
  }

  async function exportHistory(): Promise<void> {
    const output = await askWhereToSave(
      app.t.exportHistory,
      { name: app.t.csvFiles, extension: "csv" },
      `${overview.name} - ${app.t.history}`,
    );
    if (output !== null && (await app.change("export_history", { output })) !== undefined)
      notices.tell(app.t.written(output));
  }
</script>

<main class="screen">
  <header>
    <h1>{app.t.historyAndCopies}</h1>
    <button class="button" onclick={verify}>{app.t.verify}</button>
    <button class="button" onclick={giveCopy}>{app.t.giveCopy}</button>
    <button class="button primary" onclick={bringCopy}>{app.t.bringCopy}</button>
  </header>
  <p class="muted">{app.t.copiesHint}</p>
  {#if conflicts.length > 0}<FindingList title={app.t.conflicts} findings={conflicts} />{/if}
  <section class="card">
    <header>
      <h2 class="spacer">{app.t.history}</h2>
      <button class="button small" aria-pressed={!whole} onclick={() => (whole = false)}>
        {app.t.thisPeriod}
      </button>
      <button class="button small" aria-pressed={whole} onclick={() => (whole = true)}>
        {app.t.wholeIncident}
      </button>
      <button class="link" onclick={() => notices.attempt(exportHistory)}>{app.t.exportHistory}</button>
    </header>
    <div class="body"><History scope={{ is: whole ? "incident" : "period" }} /></div>
  </section>
</main>
