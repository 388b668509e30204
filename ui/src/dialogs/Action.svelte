<script lang="ts">
  import { untrack } from "svelte";
  import type { ActionView, DocId } from "../api/generated";
  import { Failure } from "../api/tauri";
  import Dialog from "../parts/Dialog.svelte";
  import Differences from "../parts/Differences.svelte";
  import { offerUndo } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";

  const { doc, action }: { doc: DocId; action: ActionView } = $props();
  const run = (dry_run: boolean) =>
    app.commit("run_action", { form: { is: "doc", doc }, key: action.key, dry_run });
  const trial = untrack(() => run(true));
  let ready = $state(false);
  void trial.then(
    () => (ready = true),
    () => null,
  );

  async function onconfirm(): Promise<void> {
    await run(false);
    dialogs.close();
    offerUndo(app.t.done);
  }
</script>

<Dialog title={action.label} confirm={app.t.apply} {ready} {onconfirm} onclose={dialogs.close}>
  {#await trial then differences}
    {#if action.help}<p class="muted">{action.help}</p>{/if}
    {#if differences.length > 0}<p>{app.t.willChange}</p>{/if}
    <div class="card"><Differences {differences} none={app.t.nothingToChange} /></div>
  {:catch thrown}
    <p class="problem" role="alert">{Failure.from(thrown).message}</p>
  {/await}
</Dialog>
