<script lang="ts">
  import type { Editor } from "../api/generated";
  import { app } from "../state/app.svelte";
  import { notices } from "../state/notices.svelte";
  import ExportDialog from "./ExportDialog.svelte";
  import { imports } from "../state/imports.svelte";

  const { editor }: { editor: Editor } = $props();
  const doc = $derived(editor.doc);
  let takesFiles = $state(false);
  let isExporting = $state(false);

  $effect(() => {
    void notices.attempt(async () => (takesFiles = await app.ask("takes_files", { doc })));
  });

  async function startExport(): Promise<void> {
    isExporting = await app.saver.flush();
  }
</script>

{#if takesFiles}<button class="link" onclick={() => imports.choose()}>{app.t.importHere}</button>{/if}
<button class="link" onclick={startExport}>{app.t.exportHere}</button>
{#if isExporting}<ExportDialog {doc} title={editor.title} onclose={() => (isExporting = false)} />{/if}
