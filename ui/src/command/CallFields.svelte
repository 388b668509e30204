<script lang="ts">
  import type { Call, PackView } from "../api/generated";
  import Completing from "../parts/Completing.svelte";
  import { app } from "../state/app.svelte";

  const { pack, onchange }: { pack: PackView; onchange: (call: Call) => void } = $props();
  let call = $state("");
  let zone = $state("");
  let risk = $state("");
  let station = $state("");
  const calls = $derived(pack.calls.map(([code, name]) => `${code} – ${name}`));

  $effect(() => {
    const given = { risk: risk || null, station: station || null, zone: zone || null };
    onchange({ pack: pack.id, call: call.split(" – ")[0] ?? "", ...given });
  });
</script>

<Completing name="call" label={app.t.call} listed strict choices={calls} bind:value={call} />
<div class="three">
  <Completing name="zone" label={app.t.zone} bind:value={zone} />
  <Completing
    listed
    name="risk"
    label={app.t.risk}
    choices={pack.risks.map(([id]) => id)}
    bind:value={risk}
  />
  <Completing listed name="station" label={app.t.station} choices={pack.stations} bind:value={station} />
</div>

<style>
  .three {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 8px;
  }
</style>
