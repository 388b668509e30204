<script lang="ts">
  import type { Call } from "../api/generated";
  import { Failure } from "../api/tauri";
  import CallFields from "../command/CallFields.svelte";
  import Choose from "../parts/Choose.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { loaded } from "../state/loaded.svelte";

  const packs = loaded("packs", () => ({}));
  let chosen = $state<string>();
  const pack = $derived(packs.value?.find(({ id }) => id === chosen) ?? packs.value?.[0]);
  let card = $state("");

  async function lookUp(call: Call): Promise<void> {
    card =
      call.call === ""
        ? ""
        : await app.ask("look_up", { call }).catch((thrown) => Failure.from(thrown).message);
  }
</script>

{#snippet terms(title: string, list: [string, string][])}
  {#if list.length > 0}
    <h2>{title}</h2>
    <ul>
      {#each list as [term, meaning], index (index)}<li><strong>{term}</strong> {meaning}</li>{/each}
    </ul>
  {/if}
{/snippet}

<Dialog title={app.t.packs} wide onclose={dialogs.close}>
  {#if pack && packs.value}
    <Choose
      label={app.t.packs}
      value={pack.id}
      options={packs.value.map(({ id, name }) => [id, name])}
      onchange={(id) => (chosen = id)}
    />
    <p><strong>{pack.notice}</strong> <span class="muted">{pack.source}</span></p>
    {#if pack.calls.length > 0}
      <h2>{app.t.runCard}</h2>
      <CallFields {pack} onchange={(call) => void lookUp(call)} />
      <p class="found" aria-live="polite">{card}</p>
    {/if}
    {@render terms(app.t.radioCodes, pack.codes)}
    {@render terms(app.t.calls, pack.calls)}
    {@render terms(app.t.risk, pack.risks)}
    {@render terms(app.t.unitNumbers, pack.units)}
    {#if pack.alphabet.length > 0}<h2>{app.t.alphabet}</h2>
      <p>{pack.alphabet.join(" · ")}</p>{/if}
    {#each pack.notes as note (note)}<p class="muted">{note}</p>{/each}
  {/if}
</Dialog>

<style>
  .found {
    white-space: pre-wrap;
  }

  ul {
    columns: 300px;
  }

  li {
    break-inside: avoid;
  }
</style>
