<script lang="ts">
  import Dialog from "../parts/Dialog.svelte";
  import { app } from "../state/app.svelte";
  import { allCommands } from "../state/commands";
  import { dialogs } from "../state/dialogs.svelte";

  const everywhere = $derived(allCommands().flatMap(({ keys, label }) => (keys ? [[keys, label]] : [])));
</script>

<Dialog title={app.t.shortcuts} wide isText onclose={dialogs.close}>
  <div class="columns">
    {#each [everywhere, app.t.localShortcuts] as list, index (index)}
      <table class="grid spacer">
        <tbody>
          {#each list as [keys, label] (keys)}<tr><th scope="row">{keys}</th><td>{label}</td></tr>{/each}
        </tbody>
      </table>
    {/each}
  </div>
</Dialog>
