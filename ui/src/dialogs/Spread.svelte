<script lang="ts">
  import { untrack } from "svelte";
  import type { Address } from "../api/generated";
  import Dialog from "../parts/Dialog.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { notices } from "../state/notices.svelte";
  import { siblingsOf } from "../state/plan";

  const { at, text }: { at: Address; text?: string } = $props();
  const others = untrack(() => siblingsOf(at.doc));
  let to = $state(others.map(({ doc }) => doc));
  let only = $state(untrack(() => text ?? null));

  async function onconfirm(): Promise<void> {
    await app.commit("spread", { at, only, to });
    dialogs.close();
    notices.tell(app.t.done);
  }
</script>

<Dialog
  title={app.t.applyToOthers.replace("…", "")}
  confirm={app.t.apply}
  ready={to.length > 0}
  {onconfirm}
  onclose={dialogs.close}
>
  {#if only !== null}
    <label class="labelled">
      <span class="caption">{app.t.textToAdd}</span><textarea class="box" rows="4" bind:value={only}
      ></textarea>
    </label>
  {/if}
  {#each others as { doc, name } (doc)}
    <label class="option"><input type="checkbox" value={doc} bind:group={to} /> {name}</label>
  {/each}
</Dialog>
