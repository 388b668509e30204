<script lang="ts">
  import type { Snippet } from "svelte";
  import LanguageSwitch from "./LanguageSwitch.svelte";

  const { title, children }: { title: string; children?: Snippet } = $props();
</script>

<header>
  <strong {title}>{title}</strong>
  {#if children}{@render children()}{:else}<span class="spacer"></span>{/if}
  <LanguageSwitch />
</header>

<style>
  header {
    --accent: #9cc3ff;
    display: flex;
    flex: none;
    align-items: center;
    gap: 12px;
    height: 48px;
    padding: 0 12px 0 16px;
    background: var(--bar);
    color: #ffffff;
    white-space: nowrap;
  }

  strong {
    overflow: hidden;
    font-size: 16px;
    text-overflow: ellipsis;
  }
</style>
