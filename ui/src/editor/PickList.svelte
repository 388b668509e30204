<script lang="ts">
  import { app } from "../state/app.svelte";
  import type { Entry, Picker } from "./picker.svelte";

  const { id, picker, onpick }: { id: string; picker: Picker; onpick: (entry: Entry) => void } = $props();
  let list: HTMLElement;
  let opensLeft = $state(false);

  $effect(() => {
    const room = list.closest("main")?.getBoundingClientRect().right ?? innerWidth;
    opensLeft = (list.parentElement?.getBoundingClientRect().left ?? 0) + 380 > room;
  });

  $effect(() => list.children[picker.index]?.scrollIntoView({ block: "nearest" }));
</script>

<!-- Pressing on the list must not take the focus from its cell. -->
<ul
  {id}
  role="listbox"
  class:opens-left={opensLeft}
  bind:this={list}
  onmousedown={(event) => event.preventDefault()}
>
  {#each picker.entries as entry, index (index)}
    <!-- svelte-ignore a11y_click_events_have_key_events (the cell handles the keys) -->
    <li id="{id}-{index}" role="option" aria-selected={index === picker.index} onclick={() => onpick(entry)}>
      {#if entry}
        {entry.label}
        {#if entry.detail}<span class="muted">· {entry.detail}</span>{/if}
      {:else}
        <span class="link">+ {picker.createLabel}</span>
      {/if}
    </li>
  {:else}
    <li class="muted">{app.t.noMatch}</li>
  {/each}
</ul>

<style>
  ul {
    position: absolute;
    z-index: 10;
    top: calc(100% + 2px);
    left: 0;
    width: max-content;
    min-width: 100%;
    max-width: 380px;
    max-height: 210px;
    overflow-y: auto;
    border: 1px solid var(--edge);
    border-radius: 8px;
    background: var(--paper);
    box-shadow: 0 4px 14px #0003;
  }

  .opens-left {
    right: 0;
    left: auto;
  }

  li {
    padding: 6px 10px;
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  li:hover,
  li[aria-selected="true"] {
    background: var(--accent-ground);
  }
</style>
