<script lang="ts">
  import { marked } from "marked";
  import en from "../../../docs/guide.en.md?raw";
  import fr from "../../../docs/guide.fr.md?raw";
  import Dialog from "../parts/Dialog.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";

  const page = $derived(marked.parse({ en, fr }[app.lang].replace(/^# .*/, ""), { async: false }));
</script>

<Dialog title={app.t.guide} wide isText onclose={dialogs.close}>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- the guide is built in, and holds nothing of a user's -->
  <article>{@html page}</article>
</Dialog>

<style>
  article {
    max-width: 80ch;
  }

  article :global(:is(p, ul, ol, h2)) {
    margin-top: 10px;
  }

  article :global(h2) {
    font-size: 17px;
  }

  article :global(ul) {
    padding-left: 22px;
    list-style: disc;
  }
</style>
