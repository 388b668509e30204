<script lang="ts">
  import type { FormCopy, FormInfo } from "../api/generated";
  import { app } from "../state/app.svelte";
  import { tally } from "../state/findings";

  const { info, copy }: { info: FormInfo; copy: FormCopy } = $props();
  const { errors, warnings } = $derived(tally(app.overview?.findings ?? [], [copy.doc]));
</script>

{#if !copy.started && !info.always}
  <span class="pill">{info.plan === "required" ? app.t.notStarted : app.t.optional}</span>
{:else if errors > 0}
  <span class="pill error">✕ {app.t.toFix(errors)}</span>
{:else if warnings > 0}
  <span class="pill warning">! {app.t.toCheck(warnings)}</span>
{:else}
  <span class="pill good">✓ {app.t.ready}</span>
{/if}
