<script lang="ts">
  import type { Address } from "../api/generated";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { siblingsOf } from "../state/plan";

  const { at, text }: { at: Address; text?: string } = $props();
</script>

{#if siblingsOf(at.doc).length > 0}
  <button class="link" tabindex="-1" onclick={() => dialogs.show({ is: "spread", at, text })}>
    {app.t.applyToOthers}
  </button>
{/if}
