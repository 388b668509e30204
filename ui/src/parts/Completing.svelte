<script lang="ts">
  import { app } from "../state/app.svelte";
  import { plain } from "../state/plain";

  interface Props {
    label: string;
    value: string;
    /** Tab or Enter completes to the one of these that fits, if only one does. */
    choices?: string[];
    placeholder?: string;
    name?: string;
    onchange?: (text: string, typing: boolean) => void;
  }

  let { label, value = $bindable(), choices = [], placeholder, name, onchange }: Props = $props();
  let isTyping = $state(false);
  const completion = $derived.by(() => {
    const typed = plain(value);
    if (!isTyping || typed === "" || choices.some((choice) => plain(choice) === typed)) return undefined;
    // A number is a whole call sign: 20 must not become 201.
    const fits = (choice: string): boolean =>
      /^\d+$/.test(typed) ? plain(choice).split(/\D+/).includes(typed) : plain(choice).startsWith(typed);
    const [only, other] = choices.filter(fits);
    return other === undefined ? only : undefined;
  });

  function set(text: string, typing: boolean): void {
    [value, isTyping] = [text, typing];
    onchange?.(text, typing);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (completion !== undefined && (event.key === "Tab" || event.key === "Enter")) set(completion, false);
    if (choices.length === 0 || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
    const place = choices.indexOf(value);
    set(
      choices.at(event.key === "ArrowDown" ? (place + 1) % choices.length : Math.max(place, 0) - 1) ?? "",
      false,
    );
    event.preventDefault();
  }
</script>

<label class="labelled">
  <span class="caption">
    {label}
    {#if completion !== undefined}<mark>{app.t.tabCompletes(completion)}</mark>{/if}
  </span>
  <input
    class="box"
    autocomplete="off"
    spellcheck="false"
    aria-label={label}
    {name}
    {value}
    {placeholder}
    {onkeydown}
    oninput={(event) => set(event.currentTarget.value, true)}
    onblur={() => isTyping && set(value, false)}
  />
</label>

<style>
  .caption {
    white-space: nowrap;
  }

  mark {
    position: relative;
    padding: 0 4px;
    border-radius: 4px;
    background: var(--accent-ground);
    color: var(--accent);
  }
</style>
