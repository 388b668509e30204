<script lang="ts">
  import { app } from "../state/app.svelte";
  import { progress } from "../state/progress.svelte";

  const { done }: { done: number } = $props();
</script>

<p class="row spacer" role="status">
  <progress aria-label={app.t.working}></progress>
  <span class="spacer">{done > 0 ? app.t.partsDone(done) : app.t.working}</span>
  <button type="button" class="button" disabled={progress.isCancelling} onclick={() => progress.cancel()}>
    {app.t.cancel}
  </button>
</p>
