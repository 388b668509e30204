<script lang="ts">
  import type { FormFamily } from "../api/generated";
  import PrintLanguage from "../parts/PrintLanguage.svelte";
  import StatePill from "../parts/StatePill.svelte";
  import { addForm } from "../state/actions";
  import { exportPdf } from "../state/printing.svelte";
  import { app } from "../state/app.svelte";

  interface Props {
    families: FormFamily[];
    /** Lists only the forms of this code. */
    code?: string;
    onback?: () => void;
  }

  const { families, code, onback }: Props = $props();
  const shown = $derived(
    families.filter(({ info }) => (code === undefined ? !info.unlisted : info.code === code)),
  );
  const divisions = $derived(app.overview?.records.find(({ kind }) => kind === "divisions")?.doc);
</script>

<main class="screen">
  <header>
    <div>
      <h1>
        {code === undefined ? (onback ? app.t.blankForms : app.t.allForms) : shown[0]?.info.short_title}
      </h1>
      {#if !onback && code === undefined}<p class="muted">{app.t.allFormsHint}</p>{/if}
    </div>
    <PrintLanguage />
    {#if onback}<button class="button" onclick={onback}>{app.t.back}</button>{/if}
  </header>
  {#if app.overview?.newer_own_forms.length}
    <p>
      {app.t.newerOwnForms(app.overview.newer_own_forms.join(", "))}
      <button class="link" onclick={() => app.change("update_own_forms", {})}>{app.t.updateOwnForms}</button>
    </p>
  {/if}
  {#each shown as { info, copies } (info.code)}
    <section class="card" data-code={info.code}>
      <header>
        <h2 class="spacer"><span class="code">{info.code}</span> {info.title}</h2>
        {#if app.overview && info.per === "many"}
          <button class="button small" class:primary={code !== undefined} onclick={() => addForm(info.code)}>
            + {app.t.addForm(info.code)}
          </button>
        {:else if divisions && info.per === "division"}
          <button class="button small" onclick={() => app.open(divisions)}>+ {app.t.addDivision}</button>
        {/if}
        {#if copies.some((copy) => copy.started || info.always)}
          <button
            class="button small"
            onclick={() =>
              exportPdf({ subject: { is: "code", code: info.code } }, `${app.overview?.name} - ${info.code}`)}
          >
            {app.t.exportPdf}
          </button>
        {/if}
        <button
          class="button small"
          onclick={() => exportPdf({ subject: { is: "blank", forms: [[info.code, 1]] } }, info.code)}
        >
          {app.t.printBlank}
        </button>
      </header>
      <p class="muted">{info.help}</p>
      <ul>
        {#each copies as copy (copy.doc)}
          <li>
            <button class="link" onclick={() => app.open(copy.doc)}>{copy.name || app.t.open}</button>
            {#if info.per === "many" && app.overview?.period && app.periodOf(copy.doc) === null}<span
                class="muted"
              >
                {app.t.beforePeriods}
              </span>{/if}
            <StatePill {info} {copy} />
          </li>
        {:else}
          {#if code !== undefined}<li>{app.t.noCopies(info.code)}</li>{/if}
        {/each}
      </ul>
    </section>
  {/each}
</main>

<style>
  .code {
    margin-right: 4px;
    color: var(--accent);
  }

  section > p,
  li {
    padding: 8px 14px;
  }

  li {
    display: flex;
    align-items: center;
    gap: 10px;
    border-top: 1px solid var(--line);
  }
</style>
