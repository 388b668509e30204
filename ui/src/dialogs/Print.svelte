<script lang="ts">
  import { untrack } from "svelte";
  import type { Printing } from "../api/generated";
  import Choose from "../parts/Choose.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Preview from "../parts/Preview.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { loaded } from "../state/loaded.svelte";
  import { notices } from "../state/notices.svelte";
  import { caveats, exportPdf, inPrintLanguage, showPdf } from "../state/printing.svelte";

  const OFFICE = ["letter", "legal", "a4", "tabloid"];
  const LARGE = ["a3", "a2", "a1", "a0", "arch-d", "arch-e"];
  const { base, name }: { base: Printing; name: string } = $props();
  const printers = loaded("printers", () => ({}));
  let chosen = $state<string>();
  let copies = $state(1);
  let two_sided = $state(false);
  let paper = $state(untrack(() => base.paper ?? ""));
  let size = $state("900x600mm");
  let tile = $state("");
  let edition = $state("");
  const printer = $derived(chosen ?? printers.value?.[0]);
  const isLarge = $derived(paper === "custom" || paper === "tabloid" || LARGE.includes(paper));
  const named = (id: string) => [id, app.t.papers[id] ?? id.toUpperCase().replace("-", " ")] as const;
  const editions = $derived<[string, string][]>([
    ["", app.t.wholePlan],
    ["public", app.t.publicCopy],
    ["packets", app.t.packets],
  ]);
  const printing = $derived<Printing>({
    ...base,
    subject: edition === "packets" ? { is: "packets", division: null } : base.subject,
    paper: paper === "custom" ? size : paper || null,
    tile: (isLarge && tile) || null,
    public: edition === "public",
    with_signatures: edition === "signatures",
    two_sided,
  });

  async function onconfirm(): Promise<void> {
    if (printer === undefined) return void ((await exportPdf(printing, name)) && (await showPdf()));
    const job = { printer, copies: copies || 1, two_sided };
    const written = await app.ask("send_to_printer", {
      printing: inPrintLanguage(printing),
      job,
      output: null,
    });
    dialogs.close();
    notices.tell([app.t.sentToPrinter(printer), ...caveats(written)].join(" "));
  }
</script>

<Dialog
  title={app.t.printTitle}
  wide
  ready={printers.value !== undefined}
  confirm={printers.value?.length === 0 ? app.t.saveAndOpen : app.t.printTitle}
  {onconfirm}
  onclose={dialogs.close}
>
  <div class="split">
    <div class="options">
      {#if printer !== undefined}
        <Choose
          label={app.t.printer}
          value={printer}
          options={printers.value?.map((own) => [own, own]) ?? []}
          onchange={(own) => (chosen = own)}
        />
        <label class="labelled">
          <span class="caption">{app.t.copies}</span><input
            class="box"
            type="number"
            name="copies"
            min="1"
            max="999"
            bind:value={copies}
          />
        </label>
      {:else if printers.value}
        <p class="muted">{app.t.noPrinter}</p>
      {/if}
      {#if base.subject.is === "plan"}
        <Choose
          label={app.t.edition}
          bind:value={edition}
          options={base.draft === false || base.revision
            ? [...editions, ["signatures", app.t.withSignatures]]
            : editions}
        />
      {/if}
      <Choose
        label={app.t.paper}
        bind:value={paper}
        options={[["", app.t.ownPaper], ...[...OFFICE, ...LARGE].map(named), ["custom", app.t.customPaper]]}
      />
      {#if paper === "custom"}
        <label class="labelled">
          <span class="caption">{app.t.customSize}</span><input class="box" bind:value={size} />
        </label>
      {/if}
      {#if isLarge}<Choose
          label={app.t.tile}
          bind:value={tile}
          options={[["", app.t.noTile], ...OFFICE.map(named)]}
        />{/if}
      <label class="option">
        <input type="checkbox" name="two_sided" bind:checked={two_sided} />
        {app.t.twoSided}
      </label>
    </div>
    <Preview {printing} />
  </div>
  {#snippet others()}
    <button type="button" class="button" onclick={() => exportPdf(printing, name)}>{app.t.exportPdf}</button>
  {/snippet}
</Dialog>

<style>
  .split {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(200px, 1fr) minmax(0, 2.6fr);
    gap: 16px;
    height: 66vh;
  }

  .options {
    display: flex;
    flex-direction: column;
    gap: 10px;
  }
</style>
