<script lang="ts">
  import type { Overview, Subject } from "../api/generated";
  import { app } from "../state/app.svelte";
  import { showWall } from "../state/commands";
  import { exportPdf, print, thePlan } from "../state/printing.svelte";

  const WALL_PAPER = "a0";
  const { overview }: { overview: Overview } = $props();
  const copies = $state<Record<string, number | undefined>>({});
  const listed = $derived(overview.forms.filter(({ info }) => !info.unlisted));
  const kit = $derived(
    listed
      .map(({ info }): [string, number] => [info.code, copies[info.code] ?? 1])
      .filter(([, count]) => count > 0),
  );
  const chart = (subject: Subject, title: string) =>
    print({ subject, paper: WALL_PAPER }, `${overview.name} - ${title}`);
  const record = (whole: boolean) =>
    exportPdf(
      { subject: { is: "record", whole } },
      `${overview.name} - ${whole ? app.t.wholeIncident : app.t.period(overview.period ?? 1)}`,
    );
</script>

<main class="screen">
  <header><h1>{app.t.charts}</h1></header>
  <div class="columns">
    <div class="column">
      <section class="card">
        <header><h2>{app.t.wallCharts}</h2></header>
        <ul class="list">
          {#each overview.forms.filter(({ info }) => info.wall_chart) as { info, copies } (info.code)}
            {@const { code, short_title } = info}
            <li class="row" data-code={code}>
              <span class="spacer">
                {#if !info.unlisted}<strong>{code}</strong>{/if}
                {short_title}
              </span>
              {#if copies.some(({ started }) => started || info.always)}
                <button class="link" onclick={() => chart({ is: "code", code }, short_title)}>
                  {app.t.filled}
                </button>
              {/if}
              <button class="link" onclick={() => chart({ is: "blank", forms: [[code, 1]] }, short_title)}>
                {app.t.blank}
              </button>
            </li>
          {/each}
        </ul>
      </section>
      {#if overview.period !== null}
        <section class="card">
          <header>
            <h2 class="spacer">{app.t.wallDisplay}</h2>
            <button class="link" onclick={showWall}>{app.t.open}</button>
          </header>
          <p class="body muted">{app.t.wallDisplayHint}</p>
        </section>
        <section class="card">
          <header>
            <h2 class="spacer">{app.t.packets}</h2>
            <button
              class="link"
              onclick={() => print(...thePlan({ subject: { is: "packets", division: null } }))}
            >
              {app.t.print}
            </button>
          </header>
          <p class="body muted">{app.t.packetsHint}</p>
        </section>
      {/if}
      <section class="card">
        <header><h2>{app.t.record}</h2></header>
        <div class="body">
          <p class="row">
            {#if overview.period !== null}<button class="link" onclick={() => record(false)}>
                {app.t.thisPeriod}…
              </button>{/if}
            <button class="link" onclick={() => record(true)}>{app.t.wholeIncident}…</button>
          </p>
        </div>
      </section>
    </div>
    <section class="column card">
      <header>
        <h2 class="spacer">{app.t.goKit}</h2>
        <button
          class="link"
          disabled={kit.length === 0}
          onclick={() => print({ subject: { is: "blank", forms: kit } }, app.t.goKit)}
        >
          {app.t.print}
        </button>
      </header>
      <div class="body">
        <p class="muted">{app.t.goKitHint}</p>
        <div class="kit">
          {#each listed as { info } (info.code)}
            <label>
              <input
                class="box"
                type="number"
                min="0"
                max="200"
                bind:value={() => copies[info.code] ?? 1, (count) => (copies[info.code] = count || 0)}
              />
              <span><strong>{info.code}</strong> {info.short_title}</span>
            </label>
          {/each}
        </div>
      </div>
    </section>
  </div>
</main>

<style>
  section.column {
    gap: 0;
  }

  .kit {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
    gap: 4px 10px;
  }

  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  .box {
    flex: none;
    width: 58px;
    padding: 3px 5px;
  }
</style>
