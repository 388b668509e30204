<script lang="ts">
  import type { FormFamily, Overview } from "../api/generated";
  import { imports } from "../state/imports.svelte";
  import { openFamily } from "../state/actions";
  import { app } from "../state/app.svelte";
  import { isAboutPlan, tally } from "../state/findings";
  import { isInPlan } from "../state/plan";
  import NavItem from "./NavItem.svelte";

  const { overview }: { overview: Overview } = $props();
  const openDoc = $derived(app.route.screen === "editor" ? app.route.doc : null);
  const listedCode = $derived(
    app.route.screen === "forms" || app.route.screen === "log" ? app.route.code : null,
  );
  const isSingle = ({ info, copies }: FormFamily): boolean =>
    copies.length === 1 && (info.per === "period" || info.per === "incident" || copies[0]?.name === "");
  const isListed = ({ info, copies }: FormFamily): boolean =>
    !info.unlisted &&
    (info.featured || info.code === listedCode || copies.some(({ doc }) => doc === openDoc));
</script>

{#snippet item(screen: "board" | "sizeUp" | "charts" | "cycle", label: string)}
  <NavItem {label} current={app.route.screen === screen} onclick={() => app.go({ screen })} />
{/snippet}

{#snippet families(list: FormFamily[])}
  {#each list as family (family.info.code)}
    {@const docs = family.copies.map((copy) => copy.doc)}
    {@const inside = openDoc !== null && docs.includes(openDoc)}
    <NavItem
      code={family.info.code}
      label={family.info.short_title}
      current={listedCode === family.info.code || (inside && isSingle(family))}
      tally={tally(
        overview.findings,
        docs.filter((_, index) => family.copies[index]?.started),
      )}
      count={family.info.per === "many" ? docs.length : null}
      onclick={() => openFamily(family)}
    />
    {#if inside && !isSingle(family)}
      {#each family.copies as copy (copy.doc)}
        <NavItem
          code=""
          label={copy.name || family.info.short_title}
          current={copy.doc === openDoc}
          tally={copy.started ? tally(overview.findings, [copy.doc]) : undefined}
          onclick={() => app.open(copy.doc)}
        />
      {/each}
    {/if}
  {/each}
{/snippet}

<nav aria-label={app.t.navigation}>
  <ul>
    <NavItem
      label={app.t.actionPlan}
      current={app.route.screen === "plan" || app.route.screen === "review"}
      tally={tally(overview.findings.filter(isAboutPlan))}
      onclick={() => app.go({ screen: "plan" })}
    />
  </ul>
  <h2>{app.t.planForms}</h2>
  <ul>{@render families(overview.forms.filter(isInPlan))}</ul>
  <h2>{app.t.otherForms}</h2>
  <ul>
    {@render item("sizeUp", app.t.sizeUp)}
    {@render item("board", app.t.board)}
    {@render families(overview.forms.filter((family) => !isInPlan(family) && isListed(family)))}
  </ul>
  <h2>{app.t.more}</h2>
  <ul>
    <NavItem
      label={app.t.allForms}
      current={listedCode === undefined}
      onclick={() => app.go({ screen: "forms" })}
    />
    {@render item("charts", app.t.charts)}
    <NavItem
      label={app.t.historyAndCopies}
      current={app.route.screen === "copies"}
      tally={tally(overview.findings.filter(({ code }) => code === "conflict"))}
      onclick={() => app.go({ screen: "copies" })}
    />
    {@render item("cycle", app.t.planningCycle)}
    <NavItem label={app.t.importFile} onclick={() => imports.choose()} />
  </ul>
  <h2>{app.t.records}</h2>
  <ul>
    {#each overview.records as { doc, title, count } (doc)}
      <NavItem
        label={title}
        current={doc === openDoc}
        tally={tally(
          overview.findings.filter(({ form }) => form === null),
          [doc],
        )}
        {count}
        onclick={() => app.open(doc)}
      />
    {/each}
  </ul>
</nav>

<style>
  nav {
    padding: 10px 8px;
    overflow-y: auto;
    border-right: 1px solid var(--line);
    background: var(--paper);
  }

  h2 {
    margin: 12px 8px 3px;
    color: var(--muted);
    font-size: 11px;
    letter-spacing: 0.04em;
    text-transform: uppercase;
  }
</style>
