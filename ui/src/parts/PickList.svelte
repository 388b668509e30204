<script lang="ts">
  import { app } from "../state/app.svelte";
  import { opensUpward } from "./room";

  interface Props {
    id: string;
    entries: { label: string; detail?: string; creates?: boolean }[];
    /** The highlighted entry, or -1. */
    index: number;
    onpick: (index: number) => void;
  }

  const { id, entries, index, onpick }: Props = $props();
  let list: HTMLElement;
  let opensLeft = $state(false);
  let opensUp = $state(false);

  $effect(() => {
    const room = list.closest("main, dialog")?.getBoundingClientRect().right ?? innerWidth;
    opensLeft = (list.parentElement?.getBoundingClientRect().left ?? 0) + 380 > room;
    opensUp = opensUpward(list.parentElement, 214);
  });

  $effect(() => list.children[index]?.scrollIntoView({ block: "nearest" }));
</script>

<!-- Pressing on the list must not take the focus from its cell. -->
<ul
  {id}
  role="listbox"
  class:opens-left={opensLeft}
  class:opens-up={opensUp}
  bind:this={list}
  onmousedown={(event) => event.preventDefault()}
>
  {#each entries as { label, detail, creates }, place (place)}
    <!-- svelte-ignore a11y_click_events_have_key_events (the cell handles the keys) -->
    <li id="{id}-{place}" role="option" aria-selected={place === index} onclick={() => onpick(place)}>
      {#if creates}<span class="link">+ {label}</span>{:else}{label}{/if}
      {#if detail}<span class="muted">· {detail}</span>{/if}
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

  .opens-up {
    top: auto;
    bottom: calc(100% + 2px);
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
