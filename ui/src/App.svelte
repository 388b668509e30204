<script lang="ts">
  import { onMount, untrack } from "svelte";
  import { beforeClosing, setZoom } from "./api/tauri";
  import Dialogs from "./dialogs/Dialogs.svelte";
  import { radio } from "./log/radio.svelte";
  import Imports from "./exchange/Imports.svelte";
  import Notices from "./parts/Notices.svelte";
  import Start from "./screens/Start.svelte";
  import Workspace from "./screens/Workspace.svelte";
  import { backUp } from "./state/actions";
  import { app } from "./state/app.svelte";
  import { runShortcut, showMenu } from "./state/commands";
  import { notices } from "./state/notices.svelte";

  const POLL_MS = 1500;
  const BACKUP_MS = 60_000;
  const zoom = $derived(app.status?.looks.zoom ?? 100);
  const menuState = $derived(app.status && `${app.lang} ${app.overview !== null}`);
  let warnedOfLoss = false;

  async function mayClose(): Promise<boolean> {
    if ((await app.saver.flush()) && radio.unfiled.length === 0) return backUp(true).then(() => true);
    if (warnedOfLoss) return true;
    warnedOfLoss = true;
    notices.warn(app.t.closeUnsaved);
    return false;
  }

  onMount(() => {
    beforeClosing(mayClose);
    void notices.attempt(async () => {
      await app.reset();
      for (const problem of await app.ask("startup_problems", {})) notices.warn(problem);
    });
    const polling = setInterval(() => void app.poll(), POLL_MS);
    const backing = setInterval(() => void backUp(false), BACKUP_MS);
    return () => [polling, backing].forEach(clearInterval);
  });

  $effect(() => {
    document.documentElement.lang = `${app.lang}-CA`;
    if (app.saver.state === "saved") warnedOfLoss = false;
  });

  $effect(() => {
    const dark = app.status?.looks.dark ?? matchMedia("(prefers-color-scheme: dark)").matches;
    document.documentElement.classList.toggle("dark", dark);
  });

  $effect(() => void setZoom(zoom / 100));

  $effect(() => {
    if (menuState) untrack(() => void notices.attempt(showMenu));
  });
</script>

<svelte:window onkeydown={runShortcut} />

{#if app.overview}
  <Workspace overview={app.overview} />
{:else if app.status}
  <Start status={app.status} />
{/if}
<Dialogs />

<Imports />
<Notices />
