<script lang="ts">
  import type { LineView, LogView } from "../api/generated";
  import { runRowAction } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { radio } from "./radio.svelte";

  interface Props {
    log: LogView;
    /** The line that F4 accepts. */
    proposed: LineView | undefined;
    /** How many reminders take room under it. */
    below: number;
    onaccept: (line: LineView) => void;
    oncorrect: (line: LineView) => void;
    onmore?: () => void;
  }

  const { log, proposed, below, onaccept, oncorrect, onmore }: Props = $props();
  let scroller: HTMLElement;
  /** Shown at once, however long the log or slow the disk. */
  const coming = $derived([...radio.unlisted, ...(radio.failure ? [] : radio.unfiled)]);
  const newest = $derived(`${log.lines.at(-1)?.uid} ${below} ${coming.length}`);

  $effect(() => {
    if (newest) scroller.scrollTop = scroller.scrollHeight;
  });

  function act({ table, uid }: LineView, key: string): void {
    dialogs.showsQuickLog = false;
    void runRowAction(table, uid, key, log.period);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the lines must scroll from the keyboard) -->
<div class="card lines" role="log" tabindex="0" aria-label={app.t.radioLog} bind:this={scroller}>
  {#if log.has_earlier && onmore}<p>
      <button class="link" onclick={onmore}>{app.t.earlierLines}</button>
    </p>{/if}
  <table class="grid">
    <tbody>
      {#each log.lines as line (line.table.doc + line.uid)}
        <tr class:urgent={line.urgent} class:last={line === log.lines.at(-1)}>
          <td class="narrow muted">{line.time}</td>
          {#if log.keys[1]}<td class="narrow"><strong>{line.from}</strong> → {line.to}</td>{/if}
          <td class="text">
            {#if line.urgent}<span class="pill error">! {app.t.urgent}</span>{/if}
            <span class="typed">{line.text}</span>
            {#each line.meanings as meaning (meaning)}<span class="meaning">{meaning}</span>{/each}
            {#if line.original}<p class="caption">{app.t.beforeCorrection} · <s>{line.original}</s></p>{/if}
            {#if line.proposal}
              <button
                type="button"
                class="button small"
                class:primary={line === proposed}
                onclick={() => onaccept(line)}
              >
                {app.t.accept(line.proposal)}{line === proposed ? " (F4)" : ""}
              </button>
            {/if}
          </td>
          <td class="narrow tools">
            <button type="button" class="link" onclick={() => oncorrect(line)}>{app.t.correct}</button>
            {#each log.actions as [key, label] (key)}<button
                type="button"
                class="link"
                onclick={() => act(line, key)}
              >
                {label}
              </button>{/each}
          </td>
        </tr>
      {:else}
        {#if coming.length === 0}<tr><td class="muted">{app.t.emptyLog}</td></tr>{/if}
      {/each}
      {#each coming as line (line)}
        <tr class="muted">
          <td class="narrow" title={app.t.saving}>…</td>
          {#if log.keys[1]}<td class="narrow"><strong>{line.from}</strong> → {line.to}</td>{/if}
          <td class="text" colspan="2">{line.text}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .lines {
    flex: 1 1 0;
    overflow-y: auto;
  }

  .lines > p {
    padding: 6px 10px;
  }

  .narrow {
    width: 1px;
    white-space: nowrap;
  }

  .text {
    overflow-wrap: anywhere;
  }

  .typed {
    white-space: pre-wrap;
  }

  .meaning {
    display: block;
    color: var(--muted);
    font-size: 12px;
  }

  .urgent {
    background: var(--error-ground);
    font-weight: 600;
  }

  .tools button {
    margin-left: 8px;
    font-size: 12px;
  }

  /* A class, since WebKit does not look at :last-child again when a row is added. */
  tr:not(:hover, :focus-within, .last) .tools {
    opacity: 0;
  }

  @media (width < 900px) {
    tr {
      display: flex;
      flex-wrap: wrap;
      padding: 4px 0;
      border-bottom: 1px solid var(--line);
    }

    tr > td {
      padding-block: 0;
      border: 0;
    }

    .narrow {
      width: auto;
    }

    .text {
      flex: 1 0 100%;
    }

    tr:not(:hover, :focus-within, .last) .tools {
      height: 0;
    }
  }
</style>
