<script lang="ts">
  import type { Finding } from "../api/generated";
  import Fixes from "../parts/Fixes.svelte";
  import { keyOf } from "../state/address";
  import { typing } from "./typing.svelte";

  const { findings }: { findings: Finding[] } = $props();
</script>

{#each findings.filter(({ at }) => !at || keyOf(at) !== typing.key) as finding, index (index)}
  <p class="note {finding.severity}">
    {finding.severity === "error" ? "✕" : "!"}
    {finding.message}
    <Fixes {finding} tabindex={-1} />
  </p>
{/each}

<style>
  p {
    color: var(--error);
    font-size: 13px;
    overflow-wrap: anywhere;
  }

  .warning {
    color: var(--warning);
  }
</style>
