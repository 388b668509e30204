<script lang="ts">
  import type { Address } from "../api/generated";
  import Dialog from "../parts/Dialog.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { loaded } from "../state/loaded.svelte";

  const { table }: { table: Address } = $props();
  const library = loaded("library", () => ({ table }));
  const { shelved, here } = $derived(library.value ?? { shelved: [], here: [] });
  const take = (names: string[]) => app.change("take_from_library", { table, names });
  const shelve = (save: string[], forget: string[] = []) =>
    app.change("shelve", { table, save, forget }).then(library.reload);
</script>

{#snippet link(label: string, onclick: () => unknown)}
  <button type="button" class="link" {onclick}>{label}</button>
{/snippet}

<Dialog title={app.t.libraryTitle} wide onclose={dialogs.close}>
  <div class="columns">
    <section class="card spacer">
      <header>
        <h2 class="spacer">{app.t.inLibrary}</h2>
        {#if shelved.some((name) => !here.includes(name))}{@render link(app.t.takeAll, () =>
            take(shelved),
          )}{/if}
      </header>
      <ul class="list">
        {#each shelved as name (name)}
          <li class="row">
            <span class="spacer">{name}</span>
            {#if !here.includes(name)}{@render link(app.t.take, () => take([name]))}{/if}
            {@render link(app.t.forget, () => shelve([], [name]))}
          </li>
        {:else}<li class="muted">{app.t.noHistory}</li>{/each}
      </ul>
    </section>
    <section class="card spacer">
      <header>
        <h2 class="spacer">{app.t.inTable}</h2>
        {#if here.length > 0}{@render link(app.t.shelveAll, () => shelve(here))}{/if}
      </header>
      <ul class="list">
        {#each here as name (name)}
          <li class="row">
            <span class="spacer">{name}</span>{@render link(app.t.shelve, () => shelve([name]))}
          </li>
        {:else}<li class="muted">{app.t.noHistory}</li>{/each}
      </ul>
    </section>
  </div>
</Dialog>
