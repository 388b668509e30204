<script lang="ts">
  import type { HistoryEntry, Scope } from "../api/generated";
  import { app } from "../state/app.svelte";
  import { loaded } from "../state/loaded.svelte";
  import { plain } from "../state/plain";

  const AT_ONCE = 100;
  const { scope }: { scope: Scope } = $props();
  const history = loaded("history", () => ({ scope }));
  let filter = $state("");
  let removedOnly = $state(false);
  let limit = $state(AT_ONCE);
  const fits = ({ is_removal, restore, author, place, field, value }: HistoryEntry): boolean =>
    (!removedOnly || (is_removal && restore !== null)) &&
    (!filter || plain(`${author} ${place} ${field} ${value}`).includes(plain(filter)));
  const entries = $derived(history.value?.filter(fits));
</script>

<p class="row">
  <input class="box" aria-label={app.t.filter} placeholder={app.t.filter} bind:value={filter} />
  <label class="option"><input type="checkbox" bind:checked={removedOnly} /> {app.t.removedOnly}</label>
</p>
<table class="grid">
  <thead>
    <tr class="caption">
      <th>{app.t.when}</th><th>{app.t.who}</th><th>{app.t.where}</th><th>{app.t.value}</th><td></td>
    </tr>
  </thead>
  <tbody>
    {#each entries?.slice(0, limit) ?? [] as { time, author, period, place, field, value, restore }, index (index)}
      <tr>
        <td class="unbroken">{time}</td>
        <td class="unbroken">{author}</td>
        <td>
          <strong>{place}</strong>
          {field}
          {#if period}<span class="muted">· {app.t.period(period)}</span>{/if}
        </td>
        <td class="value">{value}</td>
        <td>
          {#if restore}
            <button
              type="button"
              class="link"
              onclick={() => app.change("restore", { at: restore[0], value: restore[1] })}
            >
              {app.t.restore}
            </button>
          {/if}
        </td>
      </tr>
    {:else}
      <tr><td colspan="5" class="muted">{entries ? app.t.noHistory : app.t.working}</td></tr>
    {/each}
  </tbody>
</table>
{#if entries && entries.length > limit}
  <p>
    <button type="button" class="link" onclick={() => (limit += AT_ONCE)}>
      {app.t.moreFindings(Math.min(AT_ONCE, entries.length - limit))}
    </button>
  </p>
{/if}

<style>
  .box {
    width: 240px;
  }

  .unbroken {
    white-space: nowrap;
  }

  .value {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
