<script lang="ts">
  import Team from "../board/Team.svelte";
  import Transfer from "../command/Transfer.svelte";
  import LogPanel from "../log/LogPanel.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import History from "../parts/History.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import Action from "./Action.svelte";
  import Cosign from "./Cosign.svelte";
  import Guide from "./Guide.svelte";
  import Library from "./Library.svelte";
  import NextPeriod from "./NextPeriod.svelte";
  import Packs from "./Packs.svelte";
  import Palette from "./Palette.svelte";
  import Print from "./Print.svelte";
  import Shortcuts from "./Shortcuts.svelte";
  import Spread from "./Spread.svelte";

  const plain = {
    palette: Palette,
    shortcuts: Shortcuts,
    guide: Guide,
    packs: Packs,
    nextPeriod: NextPeriod,
    transfer: Transfer,
  };
</script>

<!-- A loop, so that a dialog keeps its own values while it closes. -->
{#each dialogs.shown ? [dialogs.shown] : [] as shown (shown)}
  {#if shown.is === "print"}
    <Print base={shown.printing} name={shown.name} />
  {:else if shown.is === "action"}
    <Action doc={shown.doc} action={shown.action} />
  {:else if shown.is === "spread"}
    <Spread at={shown.at} text={shown.text} />
  {:else if shown.is === "library"}
    <Library table={shown.table} />
  {:else if shown.is === "team"}
    <Team card={shown.card} cards={shown.cards} onmoved={shown.onmoved} />
  {:else if shown.is === "cosign"}
    <Cosign revision={shown.revision} />
  {:else if shown.is === "history"}
    <Dialog
      title={shown.scope.is === "cell" ? app.t.fieldHistory : app.t.history}
      wide
      onclose={dialogs.close}
    >
      <History scope={shown.scope} />
    </Dialog>
  {:else if shown.is === "lines"}
    <Dialog title={shown.title} onclose={dialogs.close}>
      {#each shown.lines as line, index (index)}<p>{line}</p>{/each}
    </Dialog>
  {:else}
    {@const Plain = plain[shown.is]}
    <Plain />
  {/if}
{/each}
{#if dialogs.showsQuickLog && app.overview}
  <Dialog title={app.t.radioLog} wide onclose={() => (dialogs.showsQuickLog = false)}>
    <LogPanel code={null} current quick />
  </Dialog>
{/if}
