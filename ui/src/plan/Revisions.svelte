<script lang="ts">
  import type { RevisionView } from "../api/generated";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { print, thePlan } from "../state/printing.svelte";

  const { revisions }: { revisions: RevisionView[] } = $props();
</script>

<section class="card revisions">
  <header><h2>{app.t.revisions}</h2></header>
  <ul class="list">
    {#each revisions.toReversed() as { number, fingerprint, name, at, on_paper, override_reason, cosigners } (fingerprint)}
      <li>
        <p class="row">
          <span class="spacer">
            <strong>{app.t.revision(number)}</strong> · {[name, at, on_paper && app.t.signedOnPaper]
              .filter(Boolean)
              .join(" · ")}
            <span class="muted">{app.t.fingerprint} <code>{fingerprint}</code></span>
          </span>
          <button class="link" onclick={() => print(...thePlan({ revision: fingerprint }))}>
            {app.t.open}
          </button>
          <button class="link" onclick={() => dialogs.show({ is: "cosign", revision: fingerprint })}>
            {app.t.cosign}
          </button>
        </p>
        {#if override_reason}<p class="problem">! {app.t.overridden(override_reason)}</p>{/if}
        {#if cosigners.length > 0}<p class="muted">{app.t.cosignedBy(cosigners.join(", "))}</p>{/if}
      </li>
    {:else}
      <li class="muted">{app.t.noRevisions}</li>
    {/each}
  </ul>
</section>
