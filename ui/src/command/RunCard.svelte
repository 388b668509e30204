<script lang="ts">
  import type { Call, CardView, PackView } from "../api/generated";
  import { Failure } from "../api/tauri";
  import Choose from "../parts/Choose.svelte";
  import { app } from "../state/app.svelte";
  import { notices } from "../state/notices.svelte";
  import CallFields from "./CallFields.svelte";

  const { packs, card }: { packs: PackView[]; card: CardView | null } = $props();
  let chosen = $state<string>();
  let call = $state.raw<Call>();
  let problem = $state("");
  const pack = $derived(packs.find(({ id }) => id === chosen) ?? packs[0]);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!call) return;
    try {
      notices.tell(await app.commit("order_run_card", { call }));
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
    {#if pack}<CallFields {pack} onchange={(given) => ([call, problem] = [given, ""])} />{/if}
    {#if problem}<p class="problem" role="alert">✕ {problem}</p>{/if}
    <p><button class="button" disabled={!call?.call}>{app.t.order}</button></p>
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
