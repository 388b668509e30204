<script lang="ts">
  import { app } from "../state/app.svelte";

  const languages = [
    ["fr", "Français"],
    ["en", "English"],
  ] as const;
</script>

<div role="group" aria-label={app.t.screenLanguage}>
  {#each languages as [lang, name] (lang)}
    <button
      {lang}
      title={name}
      aria-pressed={app.lang === lang}
      onclick={() => app.setPreferences(lang, app.status?.author ?? null)}
    >
      {lang.toUpperCase()}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
  }

  button {
    padding: 4px 7px;
    border-radius: 5px;
  }

  button[aria-pressed="true"] {
    background: #ffffff26;
    font-weight: 700;
  }
</style>
