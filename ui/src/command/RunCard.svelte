<script lang="ts">
  import type { CardView, PackView } from "../api/generated";
  import { Failure } from "../api/tauri";
  import Choose from "../parts/Choose.svelte";
  import Completing from "../parts/Completing.svelte";
  import { app } from "../state/app.svelte";
  import { notices } from "../state/notices.svelte";

  const { packs, card }: { packs: PackView[]; card: CardView | null } = $props();
  let chosen = $state<string>();
  let call = $state("");
  let zone = $state("");
  let risk = $state("");
  let station = $state("");
  let problem = $state("");
  const pack = $derived(packs.find(({ id }) => id === chosen) ?? packs[0]);
  const calls = $derived(pack?.calls.map(([code, name]) => `${code} – ${name}`) ?? []);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const given = { risk: risk || null, station: station || null, zone: zone || null };
    try {
      notices.tell(
        await app.commit("order_run_card", {
          call: { pack: pack?.id ?? "", call: call.split(" – ")[0] ?? "", ...given },
        }),
      );
      problem = "";
    } catch (thrown) {
      problem = Failure.from(thrown).message;
    }
  }
</script>

<form class="card" {onsubmit}>
  <header>
    <h2 class="spacer">{app.t.runCard}</h2>
  </header>
  <div class="body">
    <p class="caption">{pack?.name}</p>
    {#if pack && packs.length > 1}
      <Choose
        label={app.t.packs}
        value={pack.id}
        options={packs.map(({ id, name }) => [id, name])}
        onchange={(id) => (chosen = id)}
      />
    {/if}
    <Completing
      name="call"
      label={app.t.call}
      placeholder="↓ {calls[0] ?? ''}"
      choices={calls}
      bind:value={call}
    />
    <div class="three">
      <Completing name="zone" label={app.t.zone} bind:value={zone} />
      <Completing name="risk" label={app.t.risk} choices={pack?.risks.map(([id]) => id)} bind:value={risk} />
      <Completing name="station" label={app.t.station} choices={pack?.stations} bind:value={station} />
    </div>
    {#if problem}<p class="problem" role="alert">✕ {problem}</p>{/if}
    <p><button class="button">{app.t.order}</button></p>
    {#if card}
      <p><strong>{card.title}</strong></p>
      {#each card.lines as [line, units, met], index (index)}<p>
          {met ? "✓" : "○"}
          {line} <strong>{units.join(", ")}</strong>
        </p>{/each}
      {#each card.on_request as line, index (index)}<p class="muted">{app.t.onRequest} · {line}</p>{/each}
      <p>
        <span class="pill {card.complete ? 'good' : 'warning'}">
          {card.complete ? app.t.forceComplete : app.t.forceAwaited}
        </span>
      </p>
    {/if}
  </div>
</form>

<style>
  .three {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 8px;
  }
</style>
