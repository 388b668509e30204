<script lang="ts">
  import type { Editor } from "../api/generated";
  import Block from "../editor/Block.svelte";
  import Heading from "../editor/Heading.svelte";
  import ExchangeButtons from "../exchange/ExchangeButtons.svelte";
  import FindingList from "../parts/FindingList.svelte";
  import Preview from "../parts/Preview.svelte";
  import { removeForm } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { tally } from "../state/findings";
  import { exportPdf, offerPrinting, print } from "../state/printing.svelte";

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

  const printing = $derived({ subject: { is: "form", doc: editor.doc } } as const);
  const fileName = $derived(`${app.overview?.name} - ${editor.title}`);

  offerPrinting(() => (editor.is_form ? [printing, fileName] : null));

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
      {#if errors + warnings > 0}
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
      {#if editor.is_form}
        <button class="button" title="Ctrl+P" onclick={() => print(printing, fileName)}>{app.t.print}</button>
        <button class="button" onclick={() => exportPdf(printing, fileName)}>{app.t.exportPdf}</button>
        {#if !showsPreview}<button class="button" onclick={() => (showsPreview = true)}>
            {app.t.showPreview}
          </button>{/if}
      {/if}
    </header>
    <div class="row">
      {#each editor.actions as action (action.key)}
        <button
          class="button"
          title={action.help}
          onclick={() => dialogs.show({ is: "action", doc: editor.doc, action })}
        >
          {action.label}…
        </button>
      {/each}
      <span class="spacer"></span>
      {#if editor.is_form}<button
          class="link"
          aria-pressed={showsHelp}
          onclick={() => (showsHelp = !showsHelp)}
        >
          {app.t.help}
        </button>{/if}
      <button
        class="link"
        onclick={() => dialogs.show({ is: "history", scope: { is: "doc", doc: editor.doc } })}
      >
        {app.t.history}
      </button>
      <ExchangeButtons {editor} />
    </div>
    {#if showsHelp}<p>{editor.help}</p>{/if}
    {#if showsFindings && findings.length > 0}<FindingList title={app.t.beforeApproval} {findings} />{/if}
    <div class="blocks">
      {#if heading > 0}<Heading blocks={editor.blocks.slice(0, heading)} {showsHelp} />{/if}
      {#each editor.blocks.slice(heading) as block, index (index)}
        <Block {block} titled={editor.is_form} {showsHelp} />
      {/each}
    </div>
    {#if editor.is_form && editor.started}<p>
        <button class="link" onclick={() => removeForm(editor.doc)}>{app.t.removeForm}</button>
      </p>{/if}
  </main>
  {#if editor.is_form && showsPreview}
    <Preview {printing} onhide={() => (showsPreview = false)} />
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

  @media (width < 900px) {
    .with-preview {
      grid-template: minmax(0, 1fr) 0 / minmax(0, 1fr);
    }

    .with-preview > :global(aside) {
      display: none;
    }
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
