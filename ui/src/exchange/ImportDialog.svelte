<script lang="ts">
  import { untrack } from "svelte";
  import type { Imported, ImportFile, ImportFrom, Matching } from "../api/generated";
  import { Failure } from "../api/tauri";
  import Dialog from "../parts/Dialog.svelte";
  import { offerUndo } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { oneAtATime } from "../state/latest";
  import { notices } from "../state/notices.svelte";
  import ColumnMatching from "./ColumnMatching.svelte";
  import ImportCounts from "./ImportCounts.svelte";

  const { source, onclose }: { source: ImportFrom; onclose: () => void } = $props();
  const name = $derived(source.is === "file" ? source.path.replace(/^.*[\\/]/, "") : app.t.pastedRows);
  const orders = $derived([
    ["dmy", app.t.dayFirst],
    ["mdy", app.t.monthFirst],
    ["ymd", app.t.yearFirst],
  ] as const);
  let request = $state.raw<ImportFile>({
    source: untrack(() => source),
    code: null,
    into: app.route.screen === "editor" ? app.route.doc : null,
    matching: { sheet: null, heading_row: null, columns: [], every_row: false },
    date_order: null,
    attended: true,
  });
  let preview = $state.raw<Imported | null>(null);
  let failure = $state<string | null>(null);
  /** What the preview is of. Nothing else may be imported. */
  let previewed = $state.raw<ImportFile | null>(null);

  const refresh = oneAtATime(async () => {
    const asked = request;
    const isEmpty = asked.source.is === "pasted" && asked.source.text.trim() === "";
    try {
      preview = isEmpty ? null : await app.ask("preview_import", { import: asked });
      failure = null;
    } catch (thrown) {
      failure = Failure.from(thrown).message;
    }
    previewed = asked;
  });
  void refresh();

  function change(changes: Partial<ImportFile>, matching: Partial<Matching> = {}): void {
    request = { ...request, ...changes, matching: { ...request.matching, ...matching } };
    void refresh();
  }

  /** A correction holds the form still, or a better guess could move it from under the user. */
  function match(matching: Partial<Matching>): void {
    change({ code: preview?.code ?? null }, matching);
  }

  async function onconfirm(): Promise<void> {
    let done: Imported;
    try {
      done = await app.ask("import_file", request);
    } catch (thrown) {
      failure = Failure.from(thrown).message;
      return;
    }
    const text = app.t.importDone(`${app.t.rowsAdded(done.added)}, ${app.t.rowsUpdated(done.updated)}`);
    const stays = request.into?.includes(`form/${done.code}/`) && !done.shown_on?.includes("form/");
    await (done.shown_on && !stays ? app.open(done.shown_on) : app.refresh());
    if (done.changes) offerUndo(text);
    else notices.tell(text);
    onclose();
  }

  function titleOf(code: string): string {
    return `${code} ${app.overview?.forms.find(({ info }) => info.code === code)?.info.short_title ?? ""}`;
  }
</script>

<Dialog
  title={app.t.importOf(name)}
  confirm={app.t.confirmImport}
  ready={previewed === request && !failure && !preview?.problem && preview?.changes === true}
  wide
  {onconfirm}
  {onclose}
>
  {#if request.source.is === "pasted"}
    <label class="labelled">
      <span class="caption">{app.t.pasteHere}</span>
      <textarea
        class="box"
        name="pasted"
        rows="4"
        value={request.source.text}
        oninput={({ currentTarget }) =>
          change({ source: { is: "pasted", text: currentTarget.value } }, { columns: [] })}></textarea>
    </label>
  {/if}
  {#if failure ?? preview?.problem}<p class="problem" role="alert">{failure ?? preview?.problem}</p>{/if}
  {#if preview}
    {#if preview.asks_date_order || request.date_order}
      <div class="choices" role="radiogroup" aria-label={app.t.dateOrder}>
        {#each orders as [order, label] (order)}
          <label class="option">
            <input
              type="radio"
              name="date_order"
              value={order}
              onchange={() => change({ date_order: order })}
            />
            {label}
          </label>
        {/each}
      </div>
    {/if}
    <div class="choices">
      <label class="labelled">
        <span class="caption">{app.t.importInto}{preview.format ? ` (${preview.format})` : ""}</span>
        <select
          class="box"
          name="code"
          value={preview.code}
          onchange={({ currentTarget }) => change({ code: currentTarget.value }, { columns: [] })}
        >
          {#each preview.codes as code (code)}<option value={code}>{titleOf(code)}</option>{/each}
        </select>
      </label>
      {#if preview.sheet}
        {#if preview.sheet.names.length > 1}
          <label class="labelled">
            <span class="caption">{app.t.importSheet}</span>
            <select
              class="box"
              value={preview.sheet.name}
              onchange={({ currentTarget }) =>
                match({ sheet: currentTarget.value, heading_row: null, columns: [] })}
            >
              {#each preview.sheet.names as sheet, index (index)}<option>{sheet}</option>{/each}
            </select>
          </label>
        {/if}
        <label class="labelled">
          <span class="caption">{app.t.headingRow}</span>
          <input
            class="box"
            type="number"
            min="0"
            max="200000"
            value={preview.sheet.heading_row}
            onchange={({ currentTarget: { value, validity } }) =>
              match({ heading_row: value && validity.valid ? Number(value) : null, columns: [] })}
          />
        </label>
        <label class="option">
          <input
            type="checkbox"
            onchange={({ currentTarget }) => match({ every_row: currentTarget.checked })}
          />
          {app.t.everyRow}
        </label>
      {/if}
    </div>
    <div class="panes">
      {#if preview.sheet}
        <ColumnMatching
          sheet={preview.sheet}
          onmatch={(number, key) => match({ columns: [...request.matching.columns, [`#${number}`, key]] })}
        />
      {/if}
      {#if !preview.problem}<ImportCounts {preview} />{/if}
    </div>
  {:else if !previewed}
    <p class="muted">{app.t.readingFile}</p>
  {/if}
</Dialog>

<style>
  .choices {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 8px 16px;
  }

  .panes {
    display: flex;
    align-items: start;
    gap: 20px;
  }

  .problem {
    padding: 8px 12px;
    border-radius: 6px;
    background: var(--warning-ground);
    color: var(--warning);
    font-weight: 600;
  }

  textarea {
    white-space: pre;
    resize: vertical;
  }
</style>
