<script lang="ts">
  import { onMount } from "svelte";
  import type { Content, Editor, Table } from "../api/generated";
  import { send } from "../api/tauri";
  import ChartTree from "../editor/ChartTree.svelte";
  import { oneAtATime } from "../state/latest";

  const POLL_MS = 700;
  const SMALLEST_TYPE = 9;
  let wall = $state.raw<Editor>();
  let page = $state<HTMLElement>();
  let shown = "";
  const textOf = (content: Content | undefined): string =>
    content?.is === "cell" ? content.text || content.default : "";
  const heading = $derived(
    [
      wall?.subtitle,
      ...(wall?.blocks.map(({ contents }) => contents.map(textOf).filter(Boolean).join(" – ")) ?? []),
    ].filter(Boolean),
  );

  const follow = oneAtATime(async () => {
    const from = { lang: null, period: Number(location.hash.split("/")[1]) || null };
    const state = `${await send("revision", {}, from)} ${from.period}`;
    if (state !== shown) [wall, shown] = [await send("wall", {}, from), state];
  });

  /** By the value of the last column, which is where each resource is. */
  function grouped({ rows }: Table): [string, string[][]][] {
    const groups: Record<string, string[][]> = {};
    for (const texts of rows.map(({ cells }) => cells.map(textOf)))
      (groups[texts.pop() ?? ""] ??= []).push(texts);
    return Object.entries(groups).toSorted(([one], [other]) => one.localeCompare(other));
  }

  /** Nobody can scroll a wall, so the type is as large as lets everything fit. */
  function fit(): void {
    for (let size = innerHeight / 26; page && size >= SMALLEST_TYPE; size *= 0.94) {
      page.style.fontSize = `${size}px`;
      if (page.scrollHeight <= innerHeight) return;
    }
  }

  onMount(() => {
    // Once the incident is closed, the wall must not go on showing it as current.
    const polling = setInterval(() => void follow().catch(() => ([wall, shown] = [undefined, ""])), POLL_MS);
    return () => clearInterval(polling);
  });

  $effect(() => void (wall && fit()));
</script>

<svelte:window
  onresize={fit}
  onkeydown={({ key }) => key === "Escape" && send("close_wall", {}, { lang: null, period: null })}
/>

<main bind:this={page}>
  <h1>{heading.join(" · ")}</h1>
  {#each wall?.blocks ?? [] as { title, specs, contents: [content] } (title)}
    {#if content?.is === "chart"}
      <section class="chart">
        <h2>{title}</h2>
        <ChartTree post={content.top} />
      </section>
    {:else if content?.is === "table" && specs[0]?.members.length === 1}
      <section>
        <h2>{title}</h2>
        <ol>
          {#each content.rows as { uid, cells } (uid)}<li>{textOf(cells[0])}</li>{/each}
        </ol>
      </section>
    {:else if content?.is === "table"}
      <section class="places">
        <h2>{title}</h2>
        {#each grouped(content) as [place, resources] (place)}
          <div>
            <h3>{place}</h3>
            {#each resources as [id, ...others], index (index)}<p>
                <strong>{id}</strong> <small>{others.filter(Boolean).join(" · ")}</small>
              </p>{/each}
          </div>
        {/each}
      </section>
    {/if}
  {/each}
</main>

<style>
  main {
    display: grid;
    grid-template: auto auto 1fr / 3fr 2fr;
    gap: 0.6em 1.5em;
    padding: 1em;
  }

  h1 {
    grid-column: 1 / -1;
    font-size: 1.4em;
  }

  h2,
  h3 {
    margin: 0;
    color: var(--accent);
    font-size: 1.1em;
  }

  h2 {
    border-bottom: 2px solid;
    column-span: all;
  }

  ol {
    margin: 0.3em 0;
    font-size: 1.15em;
  }

  .chart {
    grid-area: 2 / 2 / 4;
  }

  .chart :global(.caption) {
    font-size: 0.75em;
  }

  .places {
    columns: 17em;
  }

  .places div {
    padding-top: 0.4em;
    break-inside: avoid;
  }
</style>
