<script lang="ts">
  import { onMount } from "svelte";
  import type { DocId, ExportedFiles, ExportFormat, ExportOptions } from "../api/generated";
  import { askFolder, Failure } from "../api/tauri";
  import Dialog from "../parts/Dialog.svelte";
  import { askWhereToSave } from "../state/actions";
  import { app } from "../state/app.svelte";

  const { doc, title, onclose }: { doc: DocId; title: string; onclose: () => void } = $props();
  let options = $state.raw<ExportOptions | null>(null);
  let format = $state<ExportFormat>("xlsx");
  let table = $state("");
  let done = $state.raw<ExportedFiles | null>(null);
  let failure = $state<string | null>(null);

  /** A notice would be hidden behind the dialog. */
  async function attempt(work: () => Promise<void>): Promise<void> {
    failure = await work().then(
      () => null,
      (thrown: unknown) => Failure.from(thrown).message,
    );
  }

  onMount(() => {
    void attempt(async () => {
      options = await app.ask("export_options", { doc });
      table = options.tables[0]?.[0] ?? "";
    });
  });

  function askWhere(): Promise<string | null> {
    if (format === "flmsg" || format === "winlink") return askFolder(app.t.chooseFolder);
    const kind = { name: app.t.formats[format], extension: format === "xlsx" ? "xlsx" : "csv" };
    return askWhereToSave(app.t.confirmExport, kind, `${app.overview?.name} - ${title}`);
  }

  async function write(): Promise<void> {
    const output = await askWhere();
    if (output === null) return;
    const of = { is: "doc", doc } as const;
    done = await app.ask("export_form", {
      of,
      format,
      table: format === "csv" ? table : null,
      output,
      keeps_files: true,
    });
  }
</script>

<Dialog
  {title}
  confirm={done ? undefined : app.t.confirmExport}
  ready={options !== null}
  onconfirm={() => attempt(write)}
  {onclose}
>
  {#if done}
    {#each done.files as file (file)}<p><strong>{app.t.written(file)}</strong></p>{/each}
    {#each done.notes as note, index (index)}<p>{note}</p>{/each}
  {:else if options}
    <div class="labelled" role="radiogroup" aria-label={app.t.exportFormat}>
      {#each options.formats as value (value)}
        <label class="option">
          <input type="radio" name="format" {value} bind:group={format} />
          {app.t.formats[value]}
        </label>
      {/each}
    </div>
    {#if format === "csv" && options.tables.length > 1}
      <label class="labelled">
        <span class="caption">{app.t.exportTable}</span>
        <select class="box" bind:value={table}>
          {#each options.tables as [value, label] (value)}<option {value}>{label}</option>{/each}
        </select>
      </label>
    {/if}
  {/if}
  {#if failure}<p class="failure" role="alert">{failure}</p>{/if}
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }

  .failure {
    color: var(--error);
  }
</style>
