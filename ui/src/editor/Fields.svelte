<script lang="ts">
  import type { Content, Spec } from "../api/generated";
  import Signing from "../drawing/Signing.svelte";
  import Sketch from "./Sketch.svelte";
  import CellControl from "./CellControl.svelte";
  import ChartTree from "./ChartTree.svelte";
  import { findingsIn } from "./edit";
  import Fields from "./Fields.svelte";
  import FindingNotes from "./FindingNotes.svelte";
  import SpreadLink from "./SpreadLink.svelte";
  import TableEditor from "./TableEditor.svelte";

  interface Props {
    specs: Spec[];
    contents: (Content | undefined)[];
    /** The only field of its block, whose title says what it is. */
    alone?: boolean;
    showsHelp?: boolean;
  }

  const { specs, contents, alone = false, showsHelp = false }: Props = $props();
  /** A table followed only by its totals needs no heading but its block's. */
  const isOnlyList = $derived(contents.slice(1).every((content) => content?.is === "cell" && !content.at));

  function basis({ kind, width, buttons }: Spec): string {
    return kind === "narrative" || buttons.length > 0
      ? "100%"
      : kind === "tick"
        ? "45%"
        : `${width * 12.5}px`;
  }
</script>

<div class="fields">
  {#each specs as spec, index (spec.key)}
    {@const content = contents[index]}
    {#if content?.is === "cell"}
      {#if spec.kind !== "strokes"}
        <div class="labelled" style:flex="{spec.width} 1 {basis(spec)}" data-key={spec.key}>
          {#if !alone && spec.kind !== "tick"}<span class="caption" title={spec.help}>{spec.label}</span>{/if}
          <CellControl {spec} cell={content} label={spec.label} />
          {#if showsHelp && spec.help}<p class="muted">{spec.help}</p>{/if}
          <FindingNotes findings={findingsIn(content)} />
          {#if spec.spreads && content.at && content.text}<SpreadLink
              at={content.at}
              text={content.text}
            />{/if}
        </div>
      {/if}
    {:else if content && content.is !== "absent"}
      <div class="whole" data-key={spec.key}>
        {#if !alone && !(index === 0 && isOnlyList)}<h3>{spec.label}</h3>{/if}
        {#if content.is === "table"}
          <TableEditor {spec} table={content} />
        {:else if content.is === "chart"}
          <div class="chart"><ChartTree post={content.top} /></div>
        {:else if spec.kind === "sketch"}
          <Sketch {spec} members={content.members} />
        {:else}
          <Fields specs={spec.members} contents={content.members} {showsHelp} />
          {#if content.is === "signature"}<Signing signature={content} label={spec.label} />{/if}
        {/if}
      </div>
    {/if}
  {/each}
</div>

<style>
  .fields {
    display: flex;
    flex-wrap: wrap;
    gap: 10px;
    padding: 10px 14px;
  }

  .whole {
    flex: 1 0 calc(100% + 28px);
    min-width: 0;
    margin: 0 -14px;
  }

  .whole:first-child {
    margin-top: -10px;
  }

  .whole:last-child {
    margin-bottom: -10px;
  }

  h3 {
    margin: 0;
    padding: 8px 14px 5px;
    font-size: 13px;
  }

  .chart {
    padding: 8px 14px;
  }
</style>
