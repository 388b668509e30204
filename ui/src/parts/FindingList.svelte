<script lang="ts">
  import type { Finding } from "../api/generated";
  import { app } from "../state/app.svelte";
  import { tally } from "../state/findings";
  import Fixes from "./Fixes.svelte";

  const AT_ONCE = 30;
  const { title, findings }: { title: string; findings: Finding[] } = $props();
  const { errors, warnings } = $derived(tally(findings));
  const ordered = $derived(
    findings.toSorted((one, other) => Number(one.acknowledged) - Number(other.acknowledged)),
  );
  let limit = $state(AT_ONCE);
</script>

<section class="card findings">
  <header>
    <h2 class="spacer">{title}</h2>
    <span class="muted">
      {[errors && app.t.toFix(errors), warnings && app.t.toCheck(warnings)].filter(Boolean).join(", ")}
    </span>
  </header>
  <ul class="list">
    {#each ordered.slice(0, limit) as finding, index (index)}
      {@const { id, acknowledged, severity } = finding}
      <li data-code={finding.code}>
        <span class="pill {acknowledged ? '' : severity}">
          {acknowledged ? `${app.t.acknowledged} ·` : severity === "error" ? "✕" : "!"}
          {finding.place}
        </span>
        <p class:muted={acknowledged}>{finding.message}</p>
        <p class="row">
          <!-- What has been removed is on no screen. -->
          {#if finding.at || finding.code !== "conflict"}<button
              class="link"
              onclick={() => app.goToFinding(finding)}
            >
              {finding.at ? app.t.goToField : app.t.goToForm}
            </button>{/if}
          <Fixes {finding} />
          {#if severity === "warning" && app.overview?.period && finding.code !== "not-reviewed"}
            <button class="link" onclick={() => app.change("acknowledge", { id, undo: acknowledged })}>
              {acknowledged ? app.t.bringBack : app.t.acknowledge}
            </button>
          {/if}
        </p>
      </li>
    {:else}
      <li class="good">✓ {app.t.nothingToFix}</li>
    {/each}
    {#if findings.length > limit}
      <li>
        <button class="link" onclick={() => (limit += AT_ONCE)}>
          {app.t.moreFindings(Math.min(AT_ONCE, findings.length - limit))}
        </button>
      </li>
    {/if}
  </ul>
</section>

<style>
  p {
    margin-top: 3px;
  }

  .good {
    color: var(--good);
  }
</style>
