<script lang="ts">
  import { saveElsewhere } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { notices } from "../state/notices.svelte";
  import { progress } from "../state/progress.svelte";
  import Progress from "./Progress.svelte";

  const revision = $derived(app.saver.drafts.size === 0 && app.overview?.revision);
</script>

<div class="notices" aria-live="polite">
  {#if app.saver.failure !== null}
    <div class="notice error" role="alert">
      <p>✕ {app.t.notSavedBecause(app.saver.failure)}</p>
      <button class="button small" onclick={() => app.saver.flush()}>{app.t.tryAgain}</button>
      <button class="button small" onclick={saveElsewhere}>{app.t.saveElsewhere}</button>
      <button class="button small" onclick={() => app.saver.discard()}>{app.t.discardUnsaved}</button>
    </div>
  {/if}
  {#if progress.done !== null}<div class="notice"><Progress done={progress.done} /></div>{/if}
  {#each notices.list as { id, text, isError, action } (id)}
    <div class="notice" class:error={isError} role={isError ? "alert" : "status"}>
      <p>{isError ? "!" : "✓"} {text}</p>
      {#if action && (action.revision === undefined || action.revision === revision)}
        <button
          class="button small"
          onclick={() => {
            action.run();
            notices.dismiss(id);
          }}
        >
          {action.label}
        </button>
      {/if}
      <button class="button small" onclick={() => notices.dismiss(id)}>{app.t.dismiss}</button>
    </div>
  {/each}
</div>

<style>
  /* A strip of its own, so that it never covers what is being typed. */
  .notices {
    flex: none;
    max-height: 40vh;
    overflow-y: auto;
  }

  .notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 10px;
    padding: 5px 16px;
    border-top: 1px solid var(--good);
    background: var(--good-ground);
  }

  .notice.error {
    border-color: var(--error);
    background: var(--error-ground);
  }

  p {
    flex: 1 1 260px;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
