<script lang="ts">
  import type { Finding } from "../api/generated";
  import { app } from "../state/app.svelte";

  const { finding, tabindex }: { finding: Finding; tabindex?: number } = $props();
</script>

{#each finding.acknowledged ? [] : finding.fixes as [label, fix], index (index)}
  <button type="button" class="link" {tabindex} onclick={() => app.change("apply_fixes", { fixes: [fix] })}>
    {label}
  </button>
{/each}

<style>
  button {
    margin-right: 6px;
  }
</style>
