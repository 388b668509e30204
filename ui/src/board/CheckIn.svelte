<script lang="ts">
  import { onMount } from "svelte";
  import { app } from "../state/app.svelte";
  import { notices } from "../state/notices.svelte";

  let line = $state("");
  let box: HTMLInputElement;

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const typed = line;
    line = "";
    const said = await app.change("check_in", { line: typed });
    if (said) notices.tell(said);
    else line ||= typed;
  }

  onMount(() => box.focus());
</script>

<form {onsubmit}>
  <label class="labelled spacer">
    <span class="caption">{app.t.checkInHint}</span>
    <input
      class="box"
      name="check-in"
      placeholder="AP-263, …"
      autocomplete="off"
      bind:this={box}
      bind:value={line}
    />
  </label>
  <button class="button primary">{app.t.checkIn}</button>
</form>

<style>
  form {
    display: flex;
    flex: 1 1 360px;
    align-items: flex-end;
    gap: 8px;
  }
</style>
