<script lang="ts">
  import type { LineView, LogView } from "../api/generated";
  import Completing from "../parts/Completing.svelte";
  import { app } from "../state/app.svelte";
  import { loaded } from "../state/loaded.svelte";
  import { radio } from "./radio.svelte";

  interface Props {
    log: LogView;
    correcting: LineView | null;
    onsubmit: () => unknown;
    oncancel: () => void;
  }

  const { log, correcting, onsubmit, oncancel }: Props = $props();
  let entry: HTMLElement;
  const explained = loaded("explain", () =>
    log.pack && radio.draft.text ? { pack: log.pack, text: radio.draft.text } : null,
  );
  const boxes = (): HTMLInputElement[] => [...entry.querySelectorAll("input")];

  function submit(): void {
    if (radio.draft.text.trim() === "") return;
    onsubmit();
    // The time fills itself, so a line starts after it.
    boxes()[1]?.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    const place = boxes().findIndex((box) => box === event.target);
    if (event.key !== "Enter" || event.isComposing || place < 0) return;
    event.preventDefault();
    const next = boxes()[place + 1];
    next?.focus();
    if (next) next.select();
    else submit();
  }

  $effect(() => (correcting ? boxes().at(-1) : boxes()[1])?.focus());
</script>

{#if radio.failure && radio.unfiled[0]}
  <p class="row problem" role="alert">
    <span>✕ {app.t.notFiled} ({radio.unfiled.length}) <q>{radio.unfiled[0].text}</q> {radio.failure}</span>
    <button type="button" class="link" onclick={radio.send}>{app.t.tryAgain}</button>
    <button type="button" class="link" onclick={() => radio.takeBack()}>{app.t.correct}</button>
  </p>
{/if}
<!-- svelte-ignore a11y_no_static_element_interactions (it only hears the keys of the controls inside it) -->
<div class="entry" class:radio={log.keys[1]} bind:this={entry} {onkeydown}>
  <Completing name="time" label={app.t.time} placeholder={app.t.now} bind:value={radio.draft.time} />
  {#if log.keys[1]}
    <Completing name="from" label={app.t.from} choices={log.call_signs} bind:value={radio.draft.from} />
    <Completing name="to" label={app.t.to} choices={log.call_signs} bind:value={radio.draft.to} />
  {/if}
  <Completing name="message" label={app.t.message} bind:value={radio.draft.text} />
  <span>
    <button type="button" class="button primary" onclick={submit}>
      {correcting ? app.t.correcting : app.t.file}
    </button>
    {#if correcting}<button type="button" class="button" onclick={oncancel}>{app.t.cancel}</button>{/if}
  </span>
</div>
<p class="explained caption" aria-live="polite">{explained.value?.join(" · ")}</p>

<style>
  .entry {
    display: grid;
    grid-template-columns: minmax(min(140px, 15vw), 2fr) minmax(0, 12fr) auto;
    align-items: end;
    gap: 8px;
  }

  .radio {
    grid-template-columns: minmax(min(140px, 12vw), 2fr) repeat(2, minmax(0, 2.4fr)) minmax(0, 8fr) auto;
  }

  .explained {
    min-height: 17px;
  }
</style>
