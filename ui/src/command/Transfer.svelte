<script lang="ts" module>
  /** The briefing outlives the dialog, which is closed to check the officer in or to take a call. */
  let briefing = $state<Record<string, string>>({});
</script>

<script lang="ts">
  import Choose from "../parts/Choose.svelte";
  import Completing from "../parts/Completing.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { loaded } from "../state/loaded.svelte";
  import { notices } from "../state/notices.svelte";
  import { plain } from "../state/plain";

  const sizeUp = loaded("size_up", () => ({}));
  let to = $state("");
  let from = $state<string>();
  let time = $state("");
  const commanders = $derived(sizeUp.value?.commanders ?? []);
  const isAway = $derived(
    to.trim() !== "" && sizeUp.value?.on_scene.every((name) => !plain(name).includes(plain(to))),
  );

  async function onconfirm(): Promise<void> {
    const given = sizeUp.value?.briefing.map(([key]) => [key, briefing[key] ?? ""] as const) ?? [];
    const transfer = { from: from ?? commanders[0] ?? null, to, time, briefing: Object.fromEntries(given) };
    const notes = await app.commit("transfer_command", transfer);
    notices.tell([app.t.transferred(to), ...notes].join(" "));
    briefing = {};
    dialogs.close();
  }
</script>

<Dialog title={app.t.transferTitle} confirm={app.t.recordIt} {onconfirm} onclose={dialogs.close}>
  <Completing
    name="to"
    listed
    label={app.t.takesCommand}
    choices={sizeUp.value?.on_scene.filter((name) => !commanders.includes(name))}
    bind:value={to}
  />
  {#if isAway}
    <p class="row">
      <span class="muted">{app.t.notOnScene(to.trim())}</span>
      <button type="button" class="link" tabindex="-1" onclick={() => app.change("check_in", { line: to })}>
        {app.t.checkIn}
      </button>
    </p>
  {/if}
  {#if commanders.length > 1}
    <Choose
      label={app.t.handsOver}
      value={from ?? commanders[0] ?? ""}
      options={commanders.map((name) => [name, name])}
      onchange={(name) => (from = name)}
    />
  {/if}
  {#each sizeUp.value?.briefing ?? [] as [key, name, prompts] (key)}
    <label class="labelled">
      <span class="caption">{name}</span>
      <input
        class="box"
        name={key}
        autocomplete="off"
        placeholder={app.t.required}
        bind:value={briefing[key]}
      />
      <small class="muted">{prompts}</small>
    </label>
  {/each}
  <Completing name="time" label={app.t.time} placeholder={app.t.now} bind:value={time} />
</Dialog>
