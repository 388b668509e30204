<script lang="ts">
  import Dialog from "../parts/Dialog.svelte";
  import SignerFields from "../plan/SignerFields.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { loaded } from "../state/loaded.svelte";

  const { revision }: { revision: string } = $props();
  const review = loaded("review", () => ({}));
  let fields: SignerFields;
  const signed = $derived(review.value?.revisions.find(({ fingerprint }) => fingerprint === revision));
  const names = $derived(
    review.value?.commanders
      .map(([name]) => name)
      .filter((name) => name !== signed?.name && !signed?.cosigners.includes(name)),
  );

  async function onconfirm(): Promise<void> {
    await app.commit("cosign", { signer: fields.signer(), revision });
    dialogs.close();
  }
</script>

<Dialog
  title="{app.t.cosign} · {app.t.revision(signed?.number ?? 1)}"
  confirm={app.t.sign}
  {onconfirm}
  onclose={dialogs.close}
>
  <SignerFields bind:this={fields} names={names ?? []} />
</Dialog>
