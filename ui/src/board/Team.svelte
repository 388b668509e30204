<script lang="ts">
  import { untrack } from "svelte";
  import type { Card } from "../api/generated";
  import Completing from "../parts/Completing.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";

  const { card, cards, onmoved }: { card: Card; cards: Card[]; onmoved: () => void } = $props();
  const teams = $derived(cards.filter(({ uid }) => cards.some(({ team }) => team === uid)));
  let team = $state(untrack(() => teams.find(({ uid }) => uid === card.team)?.id ?? ""));

  async function onconfirm(): Promise<void> {
    await app.commit("set_team", { resources: [card.uid], team });
    dialogs.close();
    onmoved();
  }
</script>

<Dialog title={app.t.teamOf(card.id)} confirm={app.t.recordIt} {onconfirm} onclose={dialogs.close}>
  <p class="muted">{app.t.teamHint}</p>
  <Completing
    name="team"
    listed
    label={app.t.teamName}
    choices={teams.map(({ id }) => id)}
    bind:value={team}
  />
  <div></div>
</Dialog>

<style>
  /* Room for the list of teams. */
  div {
    min-height: 100px;
  }
</style>
