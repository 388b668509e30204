<script lang="ts">
  import type { Slot } from "../api/generated";
  import { save } from "../editor/edit";
  import Completing from "../parts/Completing.svelte";

  interface Props {
    label: string;
    slot: Slot;
    help?: string;
    choices?: string[];
  }

  const { label, slot, help, choices = [] }: Props = $props();
  /** What has been typed here. It is never rewritten under the user's fingers. */
  let typed = $state<string | null>(null);

  function onchange(text: string, typing: boolean): void {
    typed = text;
    save(slot, text, { typing });
  }

  $effect(() => {
    if (slot.text === typed) typed = null;
  });
</script>

<div title={help} data-saved>
  <Completing
    {label}
    {choices}
    listed
    {onchange}
    name={slot.at.row.split("/").at(-1) || slot.at.key}
    value={typed ?? slot.text}
  />
</div>
