<script lang="ts" module>
  const blank = () => ({ call: "", zone: "", risk: "", station: "" });
  /** By incident and pack. A call is half chosen when the radio takes its officer to another screen. */
  const kept: Record<string, ReturnType<typeof blank> | undefined> = {};
</script>

<script lang="ts">
  import type { Call, PackView } from "../api/generated";
  import Completing from "../parts/Completing.svelte";
  import { app } from "../state/app.svelte";

  const { pack, onchange }: { pack: PackView; onchange: (call: Call) => void } = $props();
  const key = $derived(`${pack.id} ${app.overview?.path}`);
  const typed = $derived.by(() => {
    const own = $state(kept[key] ?? blank());
    return (kept[key] = own);
  });
  const calls = $derived(pack.calls.map(([code, name]) => `${code} – ${name}`));

  $effect(() => {
    const { call, zone, risk, station } = typed;
    const given = { risk: risk || null, station: station || null, zone: zone || null };
    onchange({ pack: pack.id, call: call.split(" – ")[0] ?? "", ...given });
  });
</script>

<Completing name="call" label={app.t.call} listed strict choices={calls} bind:value={typed.call} />
<div class="three">
  <Completing name="zone" label={app.t.zone} bind:value={typed.zone} />
  <Completing
    listed
    name="risk"
    label={app.t.risk}
    choices={pack.risks.map(([id]) => id)}
    bind:value={typed.risk}
  />
  <Completing
    listed
    name="station"
    label={app.t.station}
    choices={pack.stations}
    bind:value={typed.station}
  />
</div>

<style>
  .three {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 8px;
  }
</style>
