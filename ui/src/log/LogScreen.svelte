<script lang="ts">
  import { untrack } from "svelte";
  import type { Overview } from "../api/generated";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { printScreen } from "../state/printing.svelte";
  import LogPanel from "./LogPanel.svelte";
  import { radio } from "./radio.svelte";

  const { code, overview }: { code: string; overview: Overview } = $props();
  const info = $derived(overview.forms.find((family) => family.info.code === code)?.info);
  /** A period that has not started has no traffic, so the log under way is shown instead. */
  const current = $derived((overview.periods[(overview.period ?? 0) - 1]?.minutes_to_start ?? 1) > 0);
  const filedBefore = untrack(() => radio.last);

  // A line goes to the period that holds its time, and must be seen to arrive.
  $effect(() => {
    const period = radio.last === filedBefore ? null : radio.last?.period;
    if (period) untrack(() => period !== overview.period && !current && void app.showPeriod(period));
  });
</script>

<main class="screen">
  <header>
    <h1>{code} · {info?.title}</h1>
    <button class="button" onclick={() => dialogs.show({ is: "packs" })}>{app.t.packs}</button>
    <button class="button" onclick={printScreen}>{app.t.print}</button>
  </header>
  <LogPanel {code} {current} />
</main>

<style>
  main.screen {
    padding-bottom: 14px;
  }
</style>
