<script lang="ts">
  import steps from "../../../forms-schema/cycle.json";
  import type { Overview } from "../api/generated";
  import StatePill from "../parts/StatePill.svelte";
  import { openFamily } from "../state/actions";
  import { app } from "../state/app.svelte";

  const { overview }: { overview: Overview } = $props();
  const screens = $derived([
    ["sizeUp", app.t.sizeUp],
    ["board", app.t.board],
    ["charts", app.t.wallCharts],
    ["plan", app.t.actionPlan],
    ["review", app.t.reviewAndApprove],
  ] as const);
</script>

<main class="screen">
  <header>
    <div>
      <h1>{app.t.planningCycle}</h1>
      <p class="muted">{app.t.cycleHint}</p>
    </div>
  </header>
  <section class="card">
    <ul class="list">
      {#each steps as step, index (index)}
        <li>
          <p>
            <strong>{index + 1}. {step.title[app.lang]}</strong>
            <span class="muted">{step.help[app.lang]}</span>
          </p>
          <p class="row">
            {#each screens.filter(([screen]) => screen === step.screen) as [screen, label] (screen)}
              <button class="link" onclick={() => app.go({ screen })}>{label}</button>
            {/each}
            {#each step.forms.flatMap( (code) => overview.forms.filter(({ info }) => info.code === code) ) as family (family.info.code)}
              {@const { info, copies } = family}
              <span>
                <button class="link" onclick={() => openFamily(family)}>
                  {info.code}
                  {info.short_title}
                </button>
                {#if copies.length === 1 && copies[0]}<StatePill {info} copy={copies[0]} />{/if}
              </span>
            {/each}
          </p>
        </li>
      {/each}
    </ul>
  </section>
</main>
