<script lang="ts">
  import { onMount, untrack } from "svelte";
  import { nextShift } from "../i18n/time";
  import PrintLanguage from "../parts/PrintLanguage.svelte";
  import { askWhereToSave, incidentKind } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { notices } from "../state/notices.svelte";

  const { now }: { now: string } = $props();
  const shift = nextShift(untrack(() => now));
  let name = $state("");
  let number = $state("");
  let from = $state(shift[0]);
  let to = $state(shift[1]);
  let exercise = $state(false);
  let chosenPath = $state<string | null>(null);
  let proposedPath = $state("");
  let nameBox: HTMLInputElement;

  const propose = (): Promise<string> => app.ask("propose_path", { name, extension: "incident" });

  $effect(() => {
    const asked = name;
    void propose().then((path) => {
      if (asked === name) proposedPath = path;
    });
  });

  onMount(() => nameBox.focus());

  async function choosePath(): Promise<void> {
    chosenPath =
      (await notices.attempt(() => askWhereToSave(app.t.chooseWhere, incidentKind(), name))) ?? chosenPath;
  }

  async function create(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await notices.attempt(async () => {
      const path = chosenPath ?? (await propose());
      await app.ask("new_incident", {
        path,
        name,
        number,
        from,
        to,
        exercise,
        language: app.printLang ?? app.lang,
      });
      await app.reset();
    });
  }
</script>

<section class="card">
  <header><h2>{app.t.newIncident}</h2></header>
  <form onsubmit={create}>
    <label class="labelled wide">
      <span class="caption">{app.t.incidentName}</span>
      <input class="box" name="name" bind:value={name} bind:this={nameBox} />
    </label>
    <label class="labelled">
      <span class="caption">{app.t.incidentNumber}</span>
      <input class="box" name="number" bind:value={number} />
    </label>
    <div class="labelled">
      <span class="caption">{app.t.printLanguage}</span>
      <PrintLanguage />
    </div>
    <label class="labelled">
      <span class="caption">{app.t.firstPeriodFrom}</span>
      <input class="box" name="from" bind:value={from} />
    </label>
    <label class="labelled">
      <span class="caption">{app.t.firstPeriodTo}</span>
      <input class="box" name="to" bind:value={to} />
    </label>
    <p class="wide muted">{app.t.timeHint}</p>
    <label class="option wide">
      <input type="checkbox" name="exercise" bind:checked={exercise} />
      {app.t.isExercise}
    </label>
    <p class="wide path">
      <span class="caption">{app.t.savedAs}</span><br />
      {chosenPath ?? proposedPath}
      <button type="button" class="link" onclick={choosePath}>{app.t.change}</button>
    </p>
    <button class="button primary wide">{app.t.create}</button>
  </form>
</section>

<style>
  form {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
    padding: 14px;
  }

  .wide {
    grid-column: 1 / -1;
  }

  .path {
    overflow-wrap: anywhere;
  }
</style>
