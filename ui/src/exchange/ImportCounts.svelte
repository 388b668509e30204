<script lang="ts">
  import type { Imported } from "../api/generated";
  import { app } from "../state/app.svelte";

  const { preview }: { preview: Imported } = $props();
  const skipped = $derived(preview.skipped.reduce((sum, { count }) => sum + count, 0));
</script>

<section>
  <p role="status">
    <span class="pill" class:good={preview.added > 0}>{app.t.rowsAdded(preview.added)}</span>
    <span class="pill" class:good={preview.updated > 0}>{app.t.rowsUpdated(preview.updated)}</span>
    <span class="pill" class:warning={skipped > 0}>{app.t.rowsSkipped(skipped)}</span>
  </p>
  <ul>
    {#each preview.skipped as { reason, count, rows }, index (index)}
      <li><strong>{count}</strong> · {reason} <span class="muted">{app.t.whichRows(count, rows)}</span></li>
    {/each}
    {#each preview.notes as note, index (index)}<li>{note}</li>{/each}
  </ul>
</section>

<style>
  section {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  li {
    padding: 6px 0;
    border-bottom: 1px solid var(--line);
  }
</style>
