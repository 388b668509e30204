<script lang="ts">
  import Dialog from "../parts/Dialog.svelte";
  import { openFamily } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { allCommands } from "../state/commands";
  import { dialogs } from "../state/dialogs.svelte";
  import { loaded } from "../state/loaded.svelte";
  import { plain } from "../state/plain";

  interface Entry {
    label: string;
    place: string;
    /** Further words that find it, after the entries that show them. */
    about?: string;
    run: () => unknown;
  }

  const listId = $props.id();
  let text = $state("");
  let index = $state(0);
  const hits = loaded("search", () => (text.trim().length > 1 ? { text } : null));
  const places = $derived.by((): Entry[] => {
    const families = app.overview?.forms.filter(({ info }) => !info.unlisted) ?? [];
    const forms = families.flatMap((family) => [
      {
        label: `${family.info.code} ${family.info.short_title}`,
        place: family.info.title,
        about: family.info.help,
        run: () => openFamily(family),
      },
      ...family.copies
        .filter(({ name }) => name)
        .map(({ doc, name }) => ({
          label: `${family.info.code} ${name}`,
          place: "",
          run: () => app.open(doc),
        })),
    ]);
    const records =
      app.overview?.records.map(({ doc, title, holds }) => ({
        about: holds,
        label: title,
        place: app.t.records,
        run: () => app.open(doc),
      })) ?? [];
    return [
      ...forms,
      ...allCommands().map(({ label, keys, about, run }) => ({
        label,
        place: keys ?? app.t.command,
        about,
        run,
      })),
      ...records,
    ];
  });
  const entries = $derived.by(() => {
    const words = plain(text).split(/\s+/);
    const has = (text: string): boolean => words.every((word) => plain(text).includes(word));
    const fitting = places.filter(({ label, place }) => has(`${label} ${place}`));
    const related = places.filter((entry) => !fitting.includes(entry) && has(entry.about ?? ""));
    const leads = ({ label }: Entry): number => Number(plain(label).startsWith(plain(text)));
    const found =
      hits.value?.map(({ text, place, at }) => ({ label: text, place, run: () => app.openAt(at) })) ?? [];
    return [...fitting.toSorted((one, other) => leads(other) - leads(one)), ...found, ...related];
  });

  function run(entry: Entry | undefined): void {
    if (!entry) return;
    dialogs.close();
    // Once the focus is back where it was, which some commands are about.
    setTimeout(entry.run);
  }

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    if (step === 0) return hits.reload().then(() => run(entries[index]));
    index = (index + step + entries.length) % Math.max(entries.length, 1);
    document.getElementById(`${listId}-${index}`)?.scrollIntoView({ block: "nearest" });
  }
</script>

<Dialog title={app.t.goTo} onclose={dialogs.close}>
  <input
    class="box"
    role="combobox"
    aria-label={app.t.goTo}
    aria-expanded="true"
    aria-controls={listId}
    aria-activedescendant={entries.length > 0 ? `${listId}-${index}` : undefined}
    bind:value={text}
    oninput={() => (index = 0)}
    {onkeydown}
  />
  <div id={listId} class="entries" role="listbox" tabindex="0" aria-label={app.t.goTo}>
    {#each entries as entry, place (place)}
      <button
        type="button"
        id="{listId}-{place}"
        role="option"
        tabindex="-1"
        aria-selected={place === index}
        onclick={() => run(entry)}
      >
        <span class="spacer">{entry.label}</span><span class="caption">{entry.place}</span>
      </button>
    {:else}
      <div role="option" tabindex="-1" aria-selected="false" class="muted">{app.t.noMatch}</div>
    {/each}
  </div>
</Dialog>

<style>
  .entries {
    height: min(360px, 45vh);
    overflow-y: auto;
  }

  button {
    display: flex;
    align-items: baseline;
    gap: 12px;
    width: 100%;
    padding: 5px 8px;
    border-radius: 6px;
  }

  .caption {
    max-width: 45%;
    text-align: end;
  }

  button:hover,
  [aria-selected="true"] {
    background: var(--accent-ground);
  }

  [aria-selected="true"] {
    font-weight: 600;
  }
</style>
