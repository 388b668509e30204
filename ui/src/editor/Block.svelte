<script lang="ts">
  import type { BlockView } from "../api/generated";
  import { app } from "../state/app.svelte";
  import Fields from "./Fields.svelte";

  const { block, titled, showsHelp }: { block: BlockView; titled: boolean; showsHelp: boolean } = $props();
  const isSmall = $derived(
    block.specs.length <= 2 &&
      block.specs.every(({ kind, members }) => kind !== "narrative" && members.length === 0),
  );
  /** Small blocks stand side by side, as in the heading of the paper form. */
  const basis = $derived(isSmall ? `${Math.max(block.specs.length * 160, block.see ? 300 : 200)}px` : "100%");
</script>

<section class="card" style:flex-basis={basis} data-block={block.number}>
  {#if titled}
    <header class:small={isSmall}>
      <h2 class="spacer">
        {#if block.number}<span class="number">{block.number}</span>{/if}
        {block.title}
      </h2>
      {#if block.see}
        {@const [title, doc] = block.see}
        <button class="see" tabindex="-1" onclick={() => app.open(doc)}>{title} ↗</button>
      {/if}
    </header>
  {/if}
  {#if showsHelp}<p class="help">{block.help}</p>{/if}
  <Fields specs={block.specs} contents={block.contents} alone={block.specs.length === 1} {showsHelp} />
</section>

<style>
  section {
    flex-grow: 1;
    min-width: 0;
  }

  /* Titles of one or two lines leave the boxes of neighbouring blocks level. */
  section:has(> .small) {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
  }

  .small {
    padding-bottom: 0;
    margin-bottom: -4px;
    border-bottom: 0;
  }

  .number {
    margin-right: 4px;
    color: var(--accent);
  }

  .see {
    color: var(--muted);
    font-size: 13px;
    white-space: nowrap;
  }

  .see:hover {
    color: var(--accent);
    text-decoration: underline;
  }

  .help {
    margin: 10px 14px 0;
    padding: 6px 10px;
    border-radius: 6px;
    background: var(--accent-ground);
  }
</style>
