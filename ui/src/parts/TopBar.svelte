<script lang="ts">
  import type { Overview } from "../api/generated";
  import { describeSpan } from "../i18n/time";
  import { undo } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import Bar from "./Bar.svelte";

  const { overview }: { overview: Overview } = $props();
  const number = $derived(overview.period ?? 0);
  const span = $derived(overview.periods[number - 1]?.span);
  const marks = { saved: "✓ ", saving: "", editing: "", notSaved: "✕ " };
</script>

<Bar title={overview.name || app.t.unnamed}>
  <div class="period">
    <button
      aria-label={app.t.previousPeriod}
      disabled={number <= 1}
      onclick={() => app.showPeriod(number - 1)}
    >
      ‹
    </button>
    <button onclick={() => app.open("periods")}>
      {number > 0 ? app.t.period(number) : app.t.noPeriod}
      {#if span}<span class="roomy">· {describeSpan(span, app.lang, app.t)}</span>{/if}
    </button>
    <button
      aria-label={app.t.nextPeriod}
      disabled={number >= overview.periods.length}
      onclick={() => app.showPeriod(number + 1)}
    >
      ›
    </button>
  </div>
  {#if overview.is_exercise}<span class="pill warning roomy">{app.t.exercise}</span>{/if}
  <span class="spacer"></span>
  <button class="find" title={app.t.goTo} onclick={() => dialogs.show({ is: "palette" })}>
    {app.t.find} <kbd>Ctrl K</kbd>
  </button>
  <button title="{app.t.undo} (Ctrl+Z)" disabled={!overview.can_undo} onclick={() => undo(false)}>
    ↶ <span class="roomy">{app.t.undo}</span>
  </button>
  <button
    title="{app.t.redo} (Ctrl+Y)"
    aria-label={app.t.redo}
    disabled={!overview.can_redo}
    onclick={() => undo(true)}
  >
    ↷
  </button>
  <span id="save-state" class={app.saver.state} title={overview.path}>
    {marks[app.saver.state]}{app.t[app.saver.state]}
  </span>
  <input
    aria-label={app.t.yourName}
    title={app.t.yourNameHint}
    placeholder={app.t.yourName}
    value={app.status?.author ?? ""}
    onchange={(event) => app.setPreferences(app.lang, event.currentTarget.value)}
  />
</Bar>

<style>
  .period {
    display: flex;
    border-radius: 6px;
    background: #ffffff1f;
  }

  .period button {
    padding: 5px 9px;
  }

  #save-state {
    flex: none;
    min-width: 104px;
    text-align: end;
  }

  .saved {
    color: #8fe0a8;
  }

  .notSaved {
    color: #ffb4b4;
    font-weight: 700;
  }

  input {
    --muted: #b8c2d0;
    width: 120px;
    padding: 4px 8px;
    border: 0;
    border-radius: 6px;
    background: #00000040;
  }

  .find {
    padding: 4px 10px;
    border-radius: 6px;
    background: #00000040;
  }

  kbd {
    margin-left: 8px;
    color: #b8c2d0;
    font: inherit;
  }

  @media (width < 1100px) {
    .roomy,
    kbd,
    input {
      display: none;
    }

    #save-state {
      min-width: 0;
    }
  }
</style>
