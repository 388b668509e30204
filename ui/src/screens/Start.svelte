<script lang="ts">
  import type { Status } from "../api/generated";
  import Bar from "../parts/Bar.svelte";
  import { importJson, openDemo, openIncident } from "../state/actions";
  import { app } from "../state/app.svelte";
  import FormList from "./FormList.svelte";
  import NewIncident from "./NewIncident.svelte";

  const { status }: { status: Status } = $props();
  let showsBlanks = $state(false);
</script>

<div class="start">
  <Bar title="ICS Desk" />
  {#if showsBlanks}
    {#await app.ask("forms", {}) then forms}
      <FormList families={forms.map((info) => ({ info, copies: [] }))} onback={() => (showsBlanks = false)} />
    {/await}
  {:else}
    <main class="screen">
      <header>
        <h1>{app.t.tagline}</h1>
        <button class="button" onclick={openDemo}>{app.t.tryDemo}</button>
      </header>
      <div class="columns">
        <NewIncident now={status.now} />
        <section class="card">
          <header><h2>{app.t.recent}</h2></header>
          <ul>
            {#each status.recent as { path, name } (path)}
              <li>
                <button onclick={() => openIncident(path)}>
                  <span class="link">{name || app.t.unnamed}</span>
                  <span class="caption">{path}</span>
                </button>
              </li>
            {:else}
              <li><p class="muted">{app.t.noRecent}</p></li>
            {/each}
          </ul>
          <footer>
            <button class="button" onclick={() => openIncident()}>{app.t.openIncident}</button>
            <button class="button" onclick={importJson}>{app.t.importJson}</button>
            <button class="button" onclick={() => (showsBlanks = true)}>{app.t.blankForms}</button>
          </footer>
        </section>
      </div>
    </main>
  {/if}
</div>

<style>
  .start {
    display: flex;
    flex-direction: column;
    flex: 1;
    min-height: 0;
  }

  main {
    gap: 24px;
    padding: 56px max(20px, calc(50% - 520px));
  }

  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(340px, 1fr));
    align-items: start;
    gap: 20px;
  }

  li button,
  li p {
    display: flex;
    flex-direction: column;
    align-items: flex-start;
    width: 100%;
    padding: 9px 14px;
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }

  li button:hover {
    background: var(--stripe);
  }

  .caption {
    font-weight: 400;
  }

  footer {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    padding: 14px;
  }
</style>
