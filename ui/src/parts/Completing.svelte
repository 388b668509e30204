<script lang="ts">
  import { app } from "../state/app.svelte";
  import { plain } from "../state/plain";
  import PickList from "./PickList.svelte";

  interface Props {
    label: string;
    value: string;
    /** Tab or Enter completes to the one of these that fits, if only one does. */
    choices?: string[];
    /** The choices show in a list, and any of their words finds them. */
    listed?: boolean;
    /** Other text is of no use, so the list's only entry is taken too. */
    strict?: boolean;
    takesFocus?: boolean;
    placeholder?: string;
    name?: string;
    onchange?: (text: string, typing: boolean) => void;
  }

  let {
    label,
    value = $bindable(),
    choices = [],
    listed = false,
    strict = false,
    takesFocus = false,
    placeholder,
    name,
    onchange,
  }: Props = $props();
  const listId = $props.id();
  let box: HTMLInputElement;
  let isTyping = $state(false);
  let isOpen = $state(false);
  /** What was typed before the arrows went through what it finds. */
  let query = $state("");
  const found = $derived(
    listed
      ? choices.filter((choice) => query.split(" ").every((word) => plain(choice).includes(word)))
      : choices,
  );
  const completion = $derived.by(() => {
    const typed = plain(value);
    if (!isTyping || typed === "" || choices.some((choice) => plain(choice) === typed)) return undefined;
    // A number is a whole call sign: 20 must not become 201.
    const fits = (choice: string): boolean =>
      /^\d+$/.test(typed) ? plain(choice).split(/\D+/).includes(typed) : plain(choice).startsWith(typed);
    const [only, other] = choices.filter(fits);
    if (only === undefined && strict && found.length === 1) return found[0];
    return other === undefined ? only : undefined;
  });

  function set(text: string, typing: boolean): void {
    [value, isTyping] = [text, typing];
    onchange?.(text, typing);
  }

  function leave(text: string): void {
    [isOpen, query] = [false, ""];
    if (isTyping || text !== value) set(text, false);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const showed = listed && isOpen && found.length > 0;
    const picks = completion !== undefined || !isTyping;
    if (event.key === "Tab" || event.key === "Enter") leave(completion ?? value);
    else if (step && found.length > 0) {
      set(found.at((Math.max(found.indexOf(value), -Math.max(step, 0)) + step) % found.length) ?? "", false);
      isOpen = true;
    } else if (event.key === "Escape") isOpen = false;
    // A key that closes the list must not also submit or close what is around it.
    if (
      (step && found.length > 0) ||
      (showed && (event.key === "Escape" || (event.key === "Enter" && picks)))
    )
      event.preventDefault();
  }

  $effect(() => void (takesFocus && box.focus()));
</script>

<div class="completing" class:picks={listed && choices.length > 0}>
  <label class="labelled">
    <span class="caption">
      {label}
      {#if completion !== undefined && !listed}<mark>{app.t.tabCompletes(completion)}</mark>{/if}
    </span>
    <input
      bind:this={box}
      class="box"
      autocomplete="off"
      spellcheck="false"
      aria-label={label}
      {name}
      {value}
      {placeholder}
      {onkeydown}
      onclick={() => (isOpen = true)}
      oninput={({ currentTarget }) => {
        [isOpen, query] = [true, plain(currentTarget.value)];
        set(currentTarget.value, true);
      }}
      onblur={() => leave(value)}
    />
  </label>
  {#if listed && isOpen && found.length > 0}
    <PickList
      id={listId}
      entries={found.map((label) => ({ label }))}
      index={found.indexOf(completion ?? value)}
      onpick={(index) => leave(found[index] ?? value)}
    />
  {/if}
</div>

<style>
  .completing {
    position: relative;
    min-width: 0;
  }

  .picks::after {
    content: "▾";
    position: absolute;
    right: 8px;
    bottom: 6px;
    color: var(--muted);
    pointer-events: none;
  }

  .picks input {
    padding-right: 22px;
  }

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
