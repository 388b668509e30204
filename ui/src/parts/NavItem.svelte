<script lang="ts">
  import type { Tally } from "../state/findings";

  interface Props {
    label: string;
    code?: string;
    current?: boolean;
    tally?: Tally;
    count?: number | null;
    onclick: () => void;
  }

  const { label, code, current = false, tally, count, onclick }: Props = $props();
</script>

<li>
  <button aria-current={current ? "page" : undefined} {onclick}>
    {#if code !== undefined}<span class="code">{code}</span>{/if}
    <span class="label">{label}</span>
    {#if tally?.errors}
      <span class="pill error">✕ {tally.errors}</span>
    {:else if tally?.warnings}
      <span class="pill warning">! {tally.warnings}</span>
    {:else if count}
      <span class="pill">{count}</span>
    {/if}
  </button>
</li>

<style>
  button {
    display: flex;
    align-items: center;
    gap: 6px;
    width: 100%;
    padding: 3px 8px;
    border-radius: 6px;
  }

  button:hover {
    background: var(--ground);
  }

  button[aria-current] {
    background: var(--accent-ground);
    color: var(--accent);
    font-weight: 600;
  }

  .code {
    min-width: 27px;
    color: var(--muted);
  }

  .label {
    flex: 1;
    min-width: 0;
    overflow-wrap: break-word;
  }

  @media (width < 900px) {
    button {
      flex-wrap: wrap;
      gap: 0 6px;
    }

    .label {
      flex: 1 1 auto;
    }
  }
</style>
