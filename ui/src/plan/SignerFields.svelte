<script lang="ts">
  import type { Signer } from "../api/generated";
  import Completing from "../parts/Completing.svelte";
  import { app } from "../state/app.svelte";
  import { loaded } from "../state/loaded.svelte";

  const { names }: { names: string[] } = $props();
  let typed = $state<string | null>(null);
  let on_paper = $state(false);
  let passphrase = $state("");
  let again = $state("");
  const name = $derived(typed ?? names[0] ?? "");
  const hasKey = loaded("has_key", () => ({ name }));

  /** Throws what is wrong, in words. */
  export function signer(): Signer {
    if (!on_paper && passphrase === "") throw new Error(app.t.passphraseNeeded);
    if (!on_paper && hasKey.value !== true && passphrase !== again) throw new Error(app.t.passphrasesDiffer);
    return { name, on_paper, passphrase: on_paper ? null : passphrase };
  }
</script>

<Completing label={app.t.signerName} value={name} choices={names} onchange={(text) => (typed = text)} />
{#if !on_paper}
  <div class="pair">
    <label class="labelled">
      <span class="caption">{app.t.passphrase}</span>
      <input class="box" type="password" name="passphrase" bind:value={passphrase} />
    </label>
    {#if hasKey.value === false}
      <label class="labelled">
        <span class="caption">{app.t.passphraseAgain}</span>
        <input class="box" type="password" name="again" bind:value={again} />
      </label>
    {/if}
  </div>
  {#if hasKey.value === false}<p class="caption">{app.t.newKeyHint}</p>{/if}
{/if}
<label class="option">
  <input type="checkbox" name="on_paper" bind:checked={on_paper} />
  {app.t.onPaper}
</label>

<style>
  .pair {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 8px;
  }
</style>
