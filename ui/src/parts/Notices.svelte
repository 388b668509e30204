<script lang="ts">
  import { saveElsewhere } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { notices } from "../state/notices.svelte";
  import { progress } from "../state/progress.svelte";
  import Progress from "./Progress.svelte";
</script>

<div class="notices" aria-live="polite">
  {#if app.saver.failure !== null}
    <div class="notice error" role="alert">
      <p>✕ {app.t.notSavedBecause(app.saver.failure)}</p>
      <button class="button" onclick={() => app.saver.flush()}>{app.t.tryAgain}</button>
      <button class="button" onclick={saveElsewhere}>{app.t.saveElsewhere}</button>
      <button class="button" onclick={() => app.saver.discard()}>{app.t.discardUnsaved}</button>
    </div>
  {/if}
  {#if progress.done !== null}<div class="notice"><Progress done={progress.done} /></div>{/if}
  {#each notices.list as { id, text, isError, action } (id)}
    <div class="notice" class:error={isError} role={isError ? "alert" : "status"}>
      <p>{isError ? "!" : "✓"} {text}</p>
      {#if action}
        <button
          class="button"
          onclick={() => {
            action.run();
            notices.dismiss(id);
          }}
        >
          {action.label}
        </button>
      {/if}
      <button class="button" onclick={() => notices.dismiss(id)}>{app.t.dismiss}</button>
    </div>
  {/each}
</div>

<style>
  .notices {
    position: fixed;
    z-index: 20;
    bottom: 16px;
    left: 50%;
    display: flex;
    flex-direction: column;
    gap: 8px;
    width: max-content;
    max-width: min(820px, 92vw);
    max-height: 60vh;
    overflow-y: auto;
    transform: translateX(-50%);
  }

  .notice {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 9px 12px;
    border: 1px solid var(--good);
    border-radius: 8px;
    background: var(--good-ground);
  }

  .notice.error {
    border-color: var(--error);
    background: var(--error-ground);
  }

  p {
    flex: 1;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
