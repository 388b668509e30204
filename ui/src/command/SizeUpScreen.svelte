<script lang="ts">
  import type { Question, Slot } from "../api/generated";
  import { save } from "../editor/edit";
  import Choose from "../parts/Choose.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { loaded } from "../state/loaded.svelte";
  import { notices } from "../state/notices.svelte";
  import Answer from "./Answer.svelte";
  import RunCard from "./RunCard.svelte";

  const loading = loaded("size_up", () => ({}));
  const packs = loaded("packs", () => ({}));
  const sizeUp = $derived(loading.value);
  const procedures = $derived(packs.value?.filter(({ has_command }) => has_command) ?? []);
  const focusFirst = (form: HTMLElement): void => form.querySelector("input")?.focus();

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if ((await app.change("write_size_up", { answers: {} })) !== undefined) notices.tell(app.t.wrote201);
  }

  const tick = (slot: Slot, { checked }: HTMLInputElement): void => save(slot, checked ? "true" : "");
</script>

{#snippet ticks(questions: Question[])}
  {#each questions as { label, help, slot } (slot.at.row)}
    <label class="option" title={help}>
      <input
        type="checkbox"
        checked={slot.text === "true"}
        onchange={(event) => tick(slot, event.currentTarget)}
      />
      {label}
    </label>
  {/each}
{/snippet}

<main class="screen">
  <header>
    <div>
      <h1>{app.t.sizeUp}</h1>
      <p class="muted">{sizeUp?.commanders.length ? app.t.inCommand(sizeUp.commanders.join(", ")) : ""}</p>
    </div>
    {#if sizeUp && procedures.length > 1}
      <Choose
        label={app.t.procedure}
        value={sizeUp.pack.text}
        options={procedures.map(({ id, name }) => [id, name])}
        onchange={(id) => save(sizeUp.pack, id)}
      />
    {/if}
    <button class="button" onclick={() => dialogs.show({ is: "transfer" })}>{app.t.transfer}</button>
  </header>
  {#if sizeUp}
    <div class="columns">
      <form class="column broad card" {onsubmit} use:focusFirst>
        <div class="body">
          <div class="questions">
            <Answer label={app.t.commander} slot={sizeUp.commander} />
            {#each sizeUp.questions as { label, help, choices, slot } (slot.at.row)}<Answer
                {label}
                {help}
                {choices}
                {slot}
              />{/each}
          </div>
          <h2>{app.t.priorities}</h2>
          <div class="row">{@render ticks(sizeUp.priorities)}</div>
          <h2>{app.t.report}</h2>
          <blockquote class:muted={!sizeUp.report}>{sizeUp.report || app.t.reportHint}</blockquote>
          <p><button class="button primary">{app.t.write201}</button></p>
        </div>
      </form>
      <div class="column">
        <RunCard packs={packs.value?.filter(({ calls }) => calls.length > 0) ?? []} card={sizeUp.card} />
        <section class="card">
          <header><h2>{app.t.standards}</h2></header>
          <div class="body">{@render ticks(sizeUp.standards)}</div>
        </section>
        {#each sizeUp.transfers as transfer, index (index)}<p class="transfer">{transfer}</p>{/each}
        <p class="caption">{procedures.find(({ id }) => id === sizeUp.pack.text)?.notice}</p>
      </div>
    </div>
  {/if}
</main>

<style>
  .questions {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(260px, 1fr));
    gap: 6px 12px;
  }

  blockquote {
    margin: 0;
    padding: 6px 12px;
    border-left: 4px solid var(--accent);
    font-size: 16px;
  }

  .transfer {
    white-space: pre-wrap;
  }
</style>
