<script lang="ts">
  import { onMount } from "svelte";
  import { beforeClosing } from "./api/tauri";
  import Imports from "./exchange/Imports.svelte";
  import Notices from "./parts/Notices.svelte";
  import Start from "./screens/Start.svelte";
  import Workspace from "./screens/Workspace.svelte";
  import { app } from "./state/app.svelte";
  import { notices } from "./state/notices.svelte";

  const POLL_MS = 1500;
  let warnedOfLoss = false;

  async function mayClose(): Promise<boolean> {
    if ((await app.saver.flush()) || warnedOfLoss) return true;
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
    return () => clearInterval(polling);
  });

  $effect(() => {
    document.documentElement.lang = `${app.lang}-CA`;
    if (app.saver.state === "saved") warnedOfLoss = false;
  });
</script>

{#if app.overview}
  <Workspace overview={app.overview} />
{:else if app.status}
  <Start status={app.status} />
{/if}
<Imports />
<Notices />
