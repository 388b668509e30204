<script lang="ts">
  import { untrack } from "svelte";
  import type { Preview, Printing } from "../api/generated";
  import { Failure } from "../api/tauri";
  import { app } from "../state/app.svelte";
  import { oneAtATime } from "../state/latest";
  import PrintLanguage from "./PrintLanguage.svelte";

  const ZOOMS = [1, 1.5, 2, 3];
  const WIDEST_PAGE = 900;
  const PAUSE_MS = 900;
  const GUTTER = 32;
  const { printing, onhide }: { printing: Printing; onhide?: () => void } = $props();
  let preview = $state.raw<Preview | null>(null);
  let problem = $state("");
  let page = $state(0);
  let zoom = $state(0);
  let paneWidth = $state(0);
  const width = $derived(Math.round(Math.min(paneWidth - GUTTER, WIDEST_PAGE) * (ZOOMS[zoom] ?? 1)));
  // Drawn larger than shown, since small type is sharper scaled down than rasterized small.
  const pixels = $derived(Math.round(Math.max(width * devicePixelRatio, Math.min(width * 2, WIDEST_PAGE))));
  const wanted = $derived(
    JSON.stringify([
      printing,
      page,
      pixels,
      app.printLang,
      app.saves,
      app.overview?.revision,
      app.overview?.period,
    ]),
  );

  let isTyping = false;
  let drawnSaves = untrack(() => app.saves);
  const draw = oneAtATime(async () => {
    // Numbering a page takes the whole plan, which can wait for a pause in the typing.
    const known = isTyping ? preview?.in_plan : null;
    const in_plan: Printing["in_plan"] = known && [known[0] - (preview?.page ?? 0), known[1]];
    try {
      preview = await app.ask("preview", {
        printing: { ...printing, lang: app.printLang, in_plan },
        page,
        width: pixels,
      });
      problem = "";
    } catch (thrown) {
      problem = Failure.from(thrown).message;
    }
  });

  $effect(() => {
    if (!wanted || width <= 0) return;
    const saves = untrack(() => app.saves);
    isTyping ||= saves !== drawnSaves;
    drawnSaves = saves;
    untrack(() => void draw());
    if (!isTyping) return;
    const pause = setTimeout(() => ((isTyping = false), void draw()), PAUSE_MS);
    return () => clearTimeout(pause);
  });
</script>

<aside aria-label={app.t.preview} bind:offsetWidth={paneWidth}>
  <header>
    <h2>{app.t.preview}</h2>
    {#if preview}
      {@const [number, count] = preview.in_plan ?? [preview.page + 1, preview.pages]}
      {@const shown = preview.page}
      <span class="muted spacer">{app.t.pageOf(number, count)}</span>
      {#if preview.pages > 1}
        <button
          type="button"
          class="button small"
          aria-label={app.t.previousPage}
          disabled={shown === 0}
          onclick={() => (page = shown - 1)}
        >
          ‹
        </button>
        <button
          type="button"
          class="button small"
          aria-label={app.t.nextPage}
          disabled={shown + 1 === preview.pages}
          onclick={() => (page = shown + 1)}
        >
          ›
        </button>
      {/if}
    {:else}
      <span class="spacer"></span>
    {/if}
    <PrintLanguage />
    <button
      type="button"
      class="button small"
      aria-label={app.t.zoomOut}
      disabled={zoom === 0}
      onclick={() => zoom--}
    >
      −
    </button>
    <button
      type="button"
      class="button small"
      aria-label={app.t.zoomIn}
      disabled={zoom === ZOOMS.length - 1}
      onclick={() => zoom++}
    >
      +
    </button>
    {#if onhide}
      <button
        type="button"
        class="button small"
        aria-label={app.t.hidePreview}
        title={app.t.hidePreview}
        onclick={onhide}
      >
        ✕
      </button>
    {/if}
  </header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a zoomed page must scroll from the keyboard) -->
  <div
    class="sheet"
    tabindex="0"
    role="region"
    aria-label={app.t.pageOf((preview?.page ?? 0) + 1, preview?.pages ?? 1)}
  >
    {#if problem}
      <p role="alert">✕ {problem}</p>
    {:else if preview}
      <img src={preview.picture} alt={app.t.preview} {width} />
    {/if}
  </div>
</aside>

<style>
  aside {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    background: var(--sunken);
  }

  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 5px;
    padding: 12px 16px 8px;
    white-space: nowrap;
  }

  .sheet {
    flex: 1;
    padding: 2px 16px 16px;
    overflow: auto;
  }

  img {
    display: block;
    margin: 0 auto;
    box-shadow: 0 1px 5px #0003;
  }

  p {
    color: var(--error);
    white-space: pre-wrap;
  }
</style>
