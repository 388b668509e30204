<script lang="ts">
  import type { Difference } from "../api/generated";

  const { differences, none }: { differences: Difference[]; none: string } = $props();
</script>

<ul class="list">
  {#each differences as { place, text }, index (index)}
    <li><span class="pill">{place}</span> {text}</li>
  {:else}
    <li>{none}</li>
  {/each}
</ul>
