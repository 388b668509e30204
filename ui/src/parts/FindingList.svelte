<script lang="ts">
  import type { Finding } from "../api/generated";
  import { app } from "../state/app.svelte";
  import { tally } from "../state/findings";

  const AT_ONCE = 30;
  const { title, findings }: { title: string; findings: Finding[] } = $props();
  const { errors, warnings } = $derived(tally(findings));
  let limit = $state(AT_ONCE);
</script>

<section class="card findings">
  <header>
    <h2 class="spacer">{title}</h2>
    <span class="muted">
      {[errors && app.t.toFix(errors), warnings && app.t.toCheck(warnings)].filter(Boolean).join(", ")}
    </span>
  </header>
  <ul>
    {#each findings.slice(0, limit) as finding, index (index)}
      <li>
        <button data-code={finding.code} onclick={() => app.goToFinding(finding)}>
          <span class="pill {finding.severity}">
            {finding.severity === "error" ? "✕" : "!"}
            {finding.place}
          </span>
          <span class="message">{finding.message}</span>
          <span class="link">{finding.at ? app.t.goToField : app.t.goToForm}</span>
        </button>
      </li>
    {:else}
      <li><p>✓ {app.t.nothingToFix}</p></li>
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
  li + li {
    border-top: 1px solid var(--line);
  }

  button,
  p {
    display: flex;
    flex-direction: column;
    align-items: flex-start;
    gap: 3px;
    width: 100%;
    padding: 10px 14px;
  }

  button:hover {
    background: var(--stripe);
  }

  .message {
    overflow-wrap: anywhere;
  }

  p {
    color: var(--good);
  }
</style>
