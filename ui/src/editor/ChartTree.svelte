<script lang="ts">
  import type { Post } from "../api/generated";
  import ChartTree from "./ChartTree.svelte";

  const { post }: { post: Post } = $props();
</script>

<p><span class="caption">{post.title}</span> {post.names.join(" · ")}</p>
{#if post.below.length > 0}
  <ul>
    {#each post.below as below, index (index)}<li><ChartTree post={below} /></li>{/each}
  </ul>
{/if}

<style>
  p {
    padding: 2px 0;
  }

  ul {
    margin-left: 6px;
    padding-left: 14px;
    border-left: 1px solid var(--edge);
  }
</style>
