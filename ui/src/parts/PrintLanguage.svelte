<script lang="ts">
  import { app } from "../state/app.svelte";

  const current = $derived(app.printLang ?? app.overview?.print_lang ?? app.lang);
</script>

<div role="group" aria-label={app.t.printLanguage} title={app.t.printLanguage}>
  {#each ["fr", "en"] as const as lang (lang)}
    <button
      type="button"
      class="button small"
      aria-pressed={current === lang}
      onclick={() => (app.printLang = lang)}
    >
      {lang.toUpperCase()}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
  }

  button:first-child {
    border-radius: 6px 0 0 6px;
  }

  button:last-child {
    border-left: 0;
    border-radius: 0 6px 6px 0;
  }

  button[aria-pressed="false"] {
    font-weight: 400;
  }
</style>
