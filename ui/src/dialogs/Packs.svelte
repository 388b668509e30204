<script lang="ts">
  import Choose from "../parts/Choose.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { loaded } from "../state/loaded.svelte";

  const packs = loaded("packs", () => ({}));
  let chosen = $state<string>();
  const pack = $derived(packs.value?.find(({ id }) => id === chosen) ?? packs.value?.[0]);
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
  ul {
    columns: 300px;
  }

  li {
    break-inside: avoid;
  }
</style>
