<script lang="ts">
  import type { Content } from "../api/generated";
  import Dialog from "../parts/Dialog.svelte";
  import { app } from "../state/app.svelte";
  import SignaturePad from "./SignaturePad.svelte";
  import { pathOf, readStrokes } from "./strokes";

  const { signature, label }: { signature: Extract<Content, { is: "signature" }>; label: string } = $props();
  let isOpen = $state(false);
  let drawing = $state("");
  const name = $derived(signature.members[0]?.is === "cell" ? signature.members[0].text : "");

  async function sign(strokes: string): Promise<void> {
    isOpen = false;
    await app.change("sign", { at: signature.at, drawing: strokes });
  }
</script>

<div class="signing">
  {#if signature.signing === "signed"}
    {#if signature.drawing}
      <svg viewBox="0 0 1000 300" role="img" aria-label={app.t.signature}>
        <path d={pathOf(readStrokes(signature.drawing))} />
      </svg>
    {/if}
    <span class="pill good">✓ {signature.drawing ? app.t.signed : app.t.signedOnPaper}</span>
  {:else if signature.signing === "changed"}
    <span class="pill warning">! {app.t.changedSinceSigning}</span>
  {/if}
  <button
    class="button small"
    disabled={name === ""}
    title={name === "" ? app.t.signNeedsName : undefined}
    onclick={() => {
      drawing = "";
      isOpen = true;
    }}
  >
    {signature.signing === "unsigned" ? app.t.sign : app.t.signAgain}…
  </button>
</div>

{#if isOpen}
  <Dialog
    title="{label} – {name}"
    confirm={app.t.sign}
    ready={drawing !== ""}
    onconfirm={() => sign(drawing)}
    onclose={() => (isOpen = false)}
  >
    <SignaturePad bind:drawing />
    {#snippet others()}
      <button type="button" class="button" onclick={() => sign("")}>{app.t.signedOnPaper}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .signing {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    margin-top: -2px;
    padding: 0 14px 10px;
  }

  svg {
    height: 36px;
  }

  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 10;
    stroke-linecap: round;
  }
</style>
