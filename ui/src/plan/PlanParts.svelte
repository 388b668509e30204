<script lang="ts">
  import type { Overview, PartView } from "../api/generated";
  import StatePill from "../parts/StatePill.svelte";
  import { attach } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { familyOf } from "../state/plan";

  const { overview, parts }: { overview: Overview; parts: PartView[] } = $props();
  const records = (wanted: string): string => overview.records.find(({ kind }) => kind === wanted)?.doc ?? "";
  const range = (pages: PartView["pages"]): string => [...new Set(pages ?? [])].join("–");
  const unnamed = $derived(
    parts.flatMap(({ doc, wanted }) => {
      const copy = familyOf(doc)?.copies.find((own) => own.doc === doc);
      return wanted && copy?.started && copy.prepared_by === "" ? [copy.doc] : [];
    }),
  );

  function move(index: number, down: boolean): void {
    const before = parts[down ? index + 2 : index - 1]?.id ?? "";
    void app.change("arrange", { part: parts[index]?.id ?? "", included: null, before });
  }
</script>

<section class="card">
  <table class="grid">
    <thead>
      <tr class="caption">
        <td></td>
        <th>{app.t.part}</th>
        <th>{app.t.preparedBy}</th>
        <th>{app.t.state}</th>
        <th>{app.t.pagesColumn}</th>
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each parts as { id, doc, title, wanted, pages }, index (id)}
        {@const family = familyOf(doc)}
        {@const copy = family?.copies.find((own) => own.doc === doc)}
        {@const name = family ? copy?.name || family.info.short_title : title}
        {@const label = `${family?.info.code ?? ""} ${name}`.trim()}
        <tr class:muted={!wanted}>
          <td class="narrow">
            <input
              type="checkbox"
              aria-label={app.t.inPlan(label)}
              checked={wanted}
              onchange={({ currentTarget }) =>
                app.change("arrange", { part: id, included: currentTarget.checked, before: null })}
            />
          </td>
          <td>
            <button class="name" onclick={() => app.open(doc ?? records("plan"))}>
              {#if family}<strong>{family.info.code}</strong> {name}{:else}<strong>{name}</strong>{/if}
            </button>
          </td>
          <td>{copy?.prepared_by ?? ""}</td>
          <td>
            {#if !wanted}<span class="pill">{app.t.leftOut}</span>
            {:else if family && copy}<StatePill info={family.info} {copy} />
            {:else}<span class="pill good">✓ {app.t.ready}</span>{/if}
          </td>
          <td class="narrow">{range(pages)}</td>
          <td class="narrow">
            <button
              class="move"
              aria-label={app.t.earlier(label)}
              disabled={index === 0}
              onclick={() => move(index, false)}
            >
              ↑
            </button>
            <button
              class="move"
              aria-label={app.t.later(label)}
              disabled={index + 1 === parts.length}
              onclick={() => move(index, true)}
            >
              ↓
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <footer class="row">
    <button class="link" onclick={() => app.open(records("divisions"))}>+ {app.t.addDivision}</button>
    <button class="link" onclick={() => attach()}>+ {app.t.attach}</button>
    {#if app.status?.author && unnamed.length > 0}
      <button class="link" onclick={() => app.change("name_preparer", { docs: unnamed })}>
        {app.t.preparedByMe(app.status.author, unnamed.length)}
      </button>
    {/if}
  </footer>
</section>

<style>
  .grid td {
    padding-block: 4px;
    overflow-wrap: anywhere;
  }

  .narrow {
    width: 1px;
    white-space: nowrap;
  }

  .name {
    width: 100%;
  }

  .move {
    width: 24px;
    color: var(--muted);
    text-align: center;
  }

  td button:hover:enabled {
    color: var(--accent);
    text-decoration: underline;
  }

  footer {
    padding: 10px 14px;
  }
</style>
