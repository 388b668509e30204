<script lang="ts">
  import type { DocId, Overview, PartPages } from "../api/generated";
  import StatePill from "../parts/StatePill.svelte";
  import { app } from "../state/app.svelte";
  import { isInPlan } from "../state/plan";

  const { overview, pages }: { overview: Overview; pages: PartPages[] } = $props();
  const divisions = $derived(overview.records.find(({ kind }) => kind === "divisions")?.doc ?? "");

  function range(doc: DocId | null): string {
    const own = pages.filter((part) => part.doc === doc);
    const [first, last] = [own[0]?.first, own.at(-1)?.last];
    return first === undefined ? "" : first === last ? `${first}` : `${first}–${last}`;
  }
</script>

<section class="card">
  <table>
    <thead>
      <tr class="caption">
        <th>{app.t.part}</th>
        <th>{app.t.preparedBy}</th>
        <th>{app.t.state}</th>
        <th>{app.t.pagesColumn}</th>
      </tr>
    </thead>
    <tbody>
      <tr>
        <td>
          <button onclick={() => app.go({ screen: "planPreview" })}>
            <strong>{app.t.coverAndContents}</strong>
          </button>
        </td>
        <td class="muted">{app.t.automatic}</td>
        <td><span class="pill good">✓ {app.t.ready}</span></td>
        <td>{range(null)}</td>
      </tr>
      {#each overview.forms.filter(isInPlan) as { info, copies } (info.code)}
        {#each copies as copy (copy.doc)}
          <tr>
            <td>
              <button onclick={() => app.open(copy.doc)}>
                <strong>{info.code}</strong>
                {copy.name || info.short_title}
              </button>
            </td>
            <td>{copy.prepared_by}</td>
            <td><StatePill {info} {copy} /></td>
            <td>{range(copy.doc)}</td>
          </tr>
        {:else}
          {#if info.per === "division"}
            <tr>
              <td>
                <button onclick={() => app.open(divisions)}>
                  <strong>{info.code}</strong>
                  {info.short_title}
                </button>
              </td>
              <td></td>
              <td><span class="pill">{app.t.notStarted}</span></td>
              <td></td>
            </tr>
          {/if}
        {/each}
      {/each}
    </tbody>
  </table>
  <footer><button class="link" onclick={() => app.open(divisions)}>+ {app.t.addDivision}</button></footer>
</section>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }

  th,
  td {
    padding: 7px 14px;
    border-bottom: 1px solid var(--line);
    text-align: start;
  }

  td {
    overflow-wrap: anywhere;
  }

  td:last-child {
    white-space: nowrap;
  }

  tbody tr:hover {
    background: var(--stripe);
  }

  td button {
    width: 100%;
  }

  td button:hover {
    color: var(--accent);
    text-decoration: underline;
  }

  footer {
    padding: 10px 14px;
  }
</style>
