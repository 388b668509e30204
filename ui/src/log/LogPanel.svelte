<script lang="ts">
  import { onMount, untrack } from "svelte";
  import type { Address, DocId, LineView, Subject } from "../api/generated";
  import Choose from "../parts/Choose.svelte";
  import Completing from "../parts/Completing.svelte";
  import { cellIn } from "../state/address";
  import { app } from "../state/app.svelte";
  import { loaded } from "../state/loaded.svelte";
  import { notices } from "../state/notices.svelte";
  import { offerPrinting } from "../state/printing.svelte";
  import LineEntry from "./LineEntry.svelte";
  import Lines from "./Lines.svelte";
  import { emptyLine, radio } from "./radio.svelte";

  const AT_ONCE = 60;
  const REMINDER_MS = 15_000;
  /** Without a code, the radio log. A quick one shows only its last few lines. */
  const {
    code,
    current,
    quick = false,
  }: { code: string | null; current: boolean; quick?: boolean } = $props();
  let unit = $state("");
  let limit = $state(AT_ONCE);
  let isNaming = $state(false);
  let correcting = $state.raw<LineView | null>(null);
  let radioCode = $state("");
  const name = $derived(radio.names[code ?? radioCode] ?? null);
  const loading = loaded("log", () => ({ code, name, unit, limit: quick ? 6 : limit, current }));
  const packs = loaded("packs", () => ({}));
  const log = $derived(loading.value);
  const due = loaded("due", () => (log?.keys[1] ? { period: log.period } : null));
  const reminders = $derived(due.value?.filter(({ net }) => net === log?.name) ?? []);
  const overdueOn = $derived(due.value?.filter(({ overdue }) => overdue).map(({ net }) => net) ?? []);
  const names = $derived([...new Set([...(log?.names ?? []), log?.name ?? "", ...overdueOn])]);
  const filedBefore = untrack(() => radio.last);
  /** A line goes to the period that holds its time, which may not be the one shown. */
  const elsewhere = $derived(
    radio.last !== filedBefore && radio.last?.period !== log?.period ? radio.last : null,
  );
  const hasConflict = $derived(
    app.overview?.findings.some((own) => own.code === "conflict" && own.form === log?.code),
  );
  const proposed = $derived(log?.lines.findLast(({ proposal }) => proposal !== null));

  if (!untrack(() => quick))
    offerPrinting(() => {
      if (!log) return null;
      const subject: Subject = log.table
        ? { is: "form", doc: log.table.doc }
        : { is: "blank", forms: [[log.code, 1]] };
      // Two laptops that each kept this log have a form each.
      const isShared =
        log.period === app.overview?.period && log.lines.some(({ table }) => table.doc !== log.table?.doc);
      return [
        { subject: isShared ? { is: "code", code: log.code } : subject },
        `${app.overview?.name} - ${log.code} ${log.name}`.trim(),
      ];
    });

  $effect(() => void (radioCode = log?.code ?? ""));

  // A new line is shown without waiting for the findings.
  $effect(() => {
    const filed = radio.unlisted;
    if (filed.length > 0) untrack(() => void loading.reload().then(() => radio.markListed(filed)));
  });

  onMount(() => {
    const ticking = setInterval(() => void loading.reload().then(due.reload), REMINDER_MS);
    return () => clearInterval(ticking);
  });

  const set = (at: Address, text: string) =>
    app.commit(
      "set_cell",
      { at, text, preset: {}, replaces: null, typing: false, form: null, all_periods: false, fills: [] },
      log?.period,
    );

  function accept({ uid, table: { doc } }: LineView): void {
    void notices.attempt(() => app.commit("accept_line", { doc, uid }, log?.period));
  }

  function correct(line: LineView | null): void {
    correcting = line;
    radio.draft = line ? { time: line.time, from: line.from, to: line.to, text: line.text } : emptyLine();
  }

  async function submit(): Promise<void> {
    if (!log) return;
    if (!correcting) return radio.file(log.code, name ?? (log.table ? log.name : null));
    const [line, { keys }] = [correcting, log];
    const parts = [
      ["time", keys[0]],
      ["from", keys[1]?.[0]],
      ["to", keys[1]?.[1]],
      ["text", keys[2]],
    ] as const;
    await notices.attempt(async () => {
      for (const [part, key] of parts)
        if (key && radio.draft[part] !== line[part])
          await set(cellIn(line.table, line.uid, key), radio.draft[part]);
      correct(null);
    });
  }

  async function choosePack(id: string): Promise<void> {
    if (log) await notices.attempt(() => app.commit("set_pack", { name: log.name, pack: id }, log.period));
  }

  function openForm(doc: DocId, period: number | null): Promise<void> {
    return period ? app.showPeriod(period, { screen: "editor", doc }) : app.open(doc);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== "F4" || !proposed) return;
    event.preventDefault();
    accept(proposed);
  }
</script>

{#if log}
  <!-- svelte-ignore a11y_no_static_element_interactions (it only hears the keys of the controls inside it) -->
  <div class="panel" class:quick {onkeydown}>
    <div class="row tools">
      {#if !quick || names.length > 1}
        {#each names as own (own)}
          <button
            type="button"
            class="button small"
            aria-pressed={own === log.name}
            onclick={() => (radio.names[log.code] = own)}
          >
            {own || app.t.mainLog}
            {#if own !== log.name && overdueOn.includes(own)}<span class="pill warning">
                ! {app.t.overdue}
              </span>{/if}
          </button>
        {/each}
      {/if}
      {#if isNaming}
        <Completing
          label={app.t.logName}
          value=""
          takesFocus
          onchange={(text, typing) => typing || ((radio.names[log.code] = text.trim()), (isNaming = false))}
        />
      {:else if !quick}
        <button type="button" class="link" onclick={() => (isNaming = true)}>+ {app.t.anotherLog}</button>
      {/if}
      <span class="spacer muted">
        {current ? (log.period ? app.t.period(log.period) : app.t.beforePeriods) : ""}
      </span>
      {#if log.keys[1]}
        {@const radioPacks = packs.value?.filter(({ codes }) => codes.length > 0) ?? []}
        <Choose
          label={app.t.radioCodes}
          value={log.pack ?? ""}
          options={[["", app.t.noCodes], ...radioPacks.map(({ id, name }) => [id, name] as const)]}
          onchange={choosePack}
        />
      {/if}
      {#if !quick}
        <Completing label={app.t.unitFilter} bind:value={unit} choices={log.call_signs} />
        {#if log.table}
          {@const { doc } = log.table}
          <button class="link" onclick={() => openForm(doc, log.period)}>{app.t.openForm}</button>
        {/if}
      {/if}
    </div>
    {#if hasConflict}<p class="problem">✕ {app.t.logInConflict}</p>{/if}
    {#if log.problem}<p class="problem">! {log.problem}</p>{/if}
    <Lines
      {log}
      {proposed}
      below={reminders.length}
      onaccept={accept}
      oncorrect={correct}
      onmore={quick ? undefined : () => (limit += AT_ONCE)}
    />
    {#each reminders as { time, text, overdue }, index (index)}
      <p class="due">
        <span class="pill" class:warning={overdue}>{overdue ? `! ${app.t.overdue}` : app.t.due} {time}</span>
        {text}
      </p>
    {/each}
    {#if elsewhere}
      <p class="row due" role="status">
        ✓ {app.t.filedElsewhere(elsewhere.period ? app.t.period(elsewhere.period) : app.t.beforePeriods)}
        {#if !quick}<button
            type="button"
            class="link"
            onclick={() => openForm(elsewhere.doc, elsewhere.period)}
          >
            {app.t.openForm}
          </button>{/if}
      </p>
    {/if}
    <LineEntry {log} {correcting} onsubmit={submit} oncancel={() => correct(null)} />
  </div>
{/if}

<style>
  div.panel {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    gap: 8px;
    min-height: 300px;
  }

  div.quick {
    flex: none;
    height: min(60vh, 88vh - 126px);
    min-height: 0;
  }

  .tools {
    align-items: flex-end;
  }

  .due {
    font-size: 13px;
  }
</style>
