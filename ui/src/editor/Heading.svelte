<script lang="ts">
  import type { BlockView } from "../api/generated";
  import { keyOf } from "../state/address";
  import { app } from "../state/app.svelte";
  import CellControl from "./CellControl.svelte";
  import { findingsIn } from "./edit";
  import FindingNotes from "./FindingNotes.svelte";

  const SHORTEST = 4;

  const { blocks, showsHelp }: { blocks: BlockView[]; showsHelp: boolean } = $props();
  let isUnfolded = $state(false);
  const cells = $derived(
    blocks.flatMap(({ contents }) => contents.filter((content) => content.is === "cell")),
  );
  const summary = $derived(
    blocks.flatMap(({ title, contents }) => {
      const texts = contents
        .map((cell) => (cell.is === "cell" ? cell.text || cell.default : ""))
        .filter(Boolean);
      // A lone letter or numeral means nothing without its block's title.
      return texts.length === 0
        ? []
        : [texts.join("").length < SHORTEST ? `${title} ${texts.join(" ")}` : texts.join(" – ")];
    }),
  );
  const isNeeded = $derived(
    showsHelp ||
      summary.length === 0 ||
      cells.some((cell) => findingsIn(cell).length > 0 || (cell.at && keyOf(cell.at) === app.wanted)),
  );
</script>

<!-- The blocks that fill themselves, folded so that the form's own work comes first. -->
{#if !isUnfolded && !isNeeded}
  <button
    class="card summary muted"
    aria-expanded="false"
    title={blocks.map(({ title }) => title).join(", ")}
    onclick={() => (isUnfolded = true)}
  >
    <span class="spacer values">
      {#each summary as text, index (index)}<span>{text}</span>{/each}
    </span> ▾
  </button>
{:else}
  <section class="card" onfocusin={() => (isUnfolded = true)}>
    {#each blocks as block, index (index)}
      {@const units = block.specs.reduce(
        (sum, { kind, width }) => sum + (kind === "date_time" ? 12 : width),
        0,
      )}
      <div class="block" style:flex="{units} 1 {units * 11.5}px" data-block={block.number}>
        <h2 class="caption"><span class="number">{block.number}</span> {block.title}</h2>
        <div class="cells">
          {#each block.specs as spec, place (spec.key)}
            {@const content = block.contents[place]}
            {#if content?.is === "cell"}
              <div style:flex="{spec.width} 1 0" data-key={spec.key}>
                <CellControl {spec} cell={content} label={spec.label} inTable hint={spec.label} />
              </div>
            {/if}
          {/each}
        </div>
        <div class="notes">
          {#if showsHelp}<p class="muted">{block.help}</p>{/if}
          <FindingNotes findings={block.contents.flatMap(findingsIn)} />
        </div>
      </div>
    {/each}
  </section>
{/if}

<style>
  .summary {
    display: flex;
    flex: 1 0 100%;
    gap: 8px;
    padding: 6px 14px;
    border: 1px solid var(--line);
    background: var(--paper);
  }

  .values {
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
    font-size: 13px;
  }

  section {
    display: flex;
    flex: 1 0 100%;
    flex-wrap: wrap;
    gap: 2px 4px;
    padding: 8px 6px 4px;
  }

  h2,
  .notes {
    padding: 0 8px;
  }

  .number {
    color: var(--accent);
  }

  .cells {
    display: flex;
  }

  .block,
  .cells > div {
    min-width: 0;
  }
</style>
