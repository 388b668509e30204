<script lang="ts">
  import { onMount, type Snippet } from "svelte";
  import { Failure } from "../api/tauri";
  import { app } from "../state/app.svelte";
  import { progress } from "../state/progress.svelte";
  import Progress from "./Progress.svelte";

  interface Props {
    title: string;
    /** The button that Enter presses. */
    confirm?: string;
    ready?: boolean;
    wide?: boolean;
    /** It is only read, and so must scroll from the keyboard. */
    isText?: boolean;
    /** What it throws is shown in the dialog. */
    onconfirm?: () => unknown;
    onclose: () => void;
    children: Snippet;
    /** Further buttons. */
    others?: Snippet;
  }

  const {
    title,
    confirm,
    ready = true,
    wide = false,
    isText = false,
    onconfirm,
    onclose,
    children,
    others,
  }: Props = $props();
  const titleId = $props.id();
  let dialog: HTMLDialogElement;
  let problem = $state("");
  let isBusy = $state(false);

  onMount(() => {
    const before = document.activeElement;
    dialog.showModal();
    return () =>
      queueMicrotask(
        () => before instanceof HTMLElement && document.activeElement === document.body && before.focus(),
      );
  });

  // A dialog can open with nothing to fill in yet, and the focus on Cancel, which Enter would press.
  $effect(() => {
    if (ready && document.activeElement?.closest("dialog footer"))
      dialog.querySelector<HTMLElement>(".content :is(select, input:checked), footer .primary")?.focus();
  });

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isBusy || !ready) return;
    isBusy = true;
    try {
      problem = "";
      await onconfirm?.();
    } catch (thrown) {
      problem = Failure.from(thrown).message;
    } finally {
      isBusy = false;
    }
  }
</script>

<dialog bind:this={dialog} class:wide aria-labelledby={titleId} {onclose}>
  <form {onsubmit}>
    <h1 id={titleId}>{title}</h1>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="content" tabindex={isText ? 0 : undefined}>{@render children()}</div>
    {#if problem}<p class="problem" role="alert">✕ {problem}</p>{/if}
    {#if progress.done !== null}<Progress done={progress.done} />{/if}
    <footer>
      {@render others?.()}
      <span class="spacer"></span>
      <button type="button" class="button" onclick={onclose}>{confirm ? app.t.cancel : app.t.dismiss}</button>
      {#if confirm}<button class="button primary" disabled={!ready || isBusy}>{confirm}</button>{/if}
    </footer>
  </form>
</dialog>

<style>
  dialog {
    width: min(560px, 94vw);
    padding: 0;
    border: 1px solid var(--edge);
    border-radius: 10px;
    background: var(--paper);
    color: inherit;
    white-space: normal;
  }

  .wide {
    width: min(1040px, 94vw);
  }

  dialog::backdrop {
    background: #0b152666;
  }

  form {
    display: flex;
    flex-direction: column;
    gap: 12px;
    max-height: 88vh;
    padding: 18px 20px;
  }

  .content {
    display: flex;
    flex-direction: column;
    gap: 10px;
    margin: -3px;
    padding: 3px;
    overflow: auto;
  }

  .content > :global(*) {
    flex: none;
  }

  footer {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
</style>
