<script lang="ts">
  import type { Editor } from "../api/generated";
  import Block from "../editor/Block.svelte";
  import Heading from "../editor/Heading.svelte";
  import ExchangeButtons from "../exchange/ExchangeButtons.svelte";
  import FindingList from "../parts/FindingList.svelte";
  import Preview from "../parts/Preview.svelte";
  import { exportPdf, removeForm } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { tally } from "../state/findings";

  let { editor, showsPreview = $bindable() }: { editor: Editor; showsPreview: boolean } = $props();
  let showsHelp = $state(false);
  let showsFindings = $state(false);
  const findings = $derived(
    app.overview?.findings.filter(({ doc, at }) => doc === editor.doc && at !== null) ?? [],
  );
  const { errors, warnings } = $derived(tally(findings));
  /** How many blocks at the top fill themselves. */
  const heading = $derived(
    editor.blocks.findIndex(
      ({ contents }) =>
        contents.length > 2 ||
        contents.some((content) => content.is !== "cell" || (content.at && !content.drawn)),
    ),
  );

  function toggleFindings(): void {
    showsFindings = app.showAllFindings = !showsFindings;
  }
</script>

<div class="split" class:with-preview={editor.is_form && showsPreview}>
  <main class="screen">
    <header>
      <div>
        <h1>{editor.title}</h1>
        <p class="muted">{editor.subtitle}</p>
      </div>
      {#if findings.length > 0}
        <button
          class="pill {errors > 0 ? 'error' : 'warning'}"
          aria-expanded={showsFindings}
          onclick={toggleFindings}
        >
          {errors > 0 ? `✕ ${app.t.toFix(errors)}` : `! ${app.t.toCheck(warnings)}`}
        </button>
      {/if}
      {#if editor.by_period}
        <label><input type="checkbox" bind:checked={app.allPeriods} /> {app.t.allPeriods}</label>
      {/if}
      <ExchangeButtons {editor} />
      {#if editor.is_form}
        <button class="button" aria-pressed={showsHelp} onclick={() => (showsHelp = !showsHelp)}>
          {app.t.help}
        </button>
        <button
          class="button"
          onclick={() =>
            exportPdf({ is: "form", doc: editor.doc }, `${app.overview?.name} - ${editor.title}`)}
        >
          {app.t.exportPdf}
        </button>
        {#if !showsPreview}<button class="button" onclick={() => (showsPreview = true)}>
            {app.t.showPreview}
          </button>{/if}
      {/if}
    </header>
    {#if showsHelp}<p>{editor.help}</p>{/if}
    {#if showsFindings && findings.length > 0}<FindingList title={app.t.beforeApproval} {findings} />{/if}
    <div class="blocks">
      {#if heading > 0}<Heading blocks={editor.blocks.slice(0, heading)} {showsHelp} />{/if}
      {#each editor.blocks.slice(heading) as block, index (index)}
        <Block {block} titled={editor.is_form} {showsHelp} />
      {/each}
    </div>
    {#if editor.is_form && editor.started}
      <p><button class="link" onclick={() => removeForm(editor.doc)}>{app.t.removeForm}</button></p>
    {/if}
  </main>
  {#if editor.is_form && showsPreview}
    <Preview subject={{ is: "form", doc: editor.doc }} onhide={() => (showsPreview = false)} />
  {/if}
</div>

<style>
  .split {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  .with-preview {
    grid-template-columns: minmax(0, 62fr) minmax(0, 38fr);
  }

  main {
    /* Room for a pick list under the last field. */
    padding-bottom: 220px;
    scroll-padding: 60px 0 120px;
  }

  .blocks {
    display: flex;
    flex-wrap: wrap;
    gap: 10px;
  }
</style>
