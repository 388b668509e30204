<script lang="ts">
  import type { Symbol as Shape } from "../api/generated";

  const { symbol }: { symbol: Shape } = $props();
</script>

<path d={symbol.outline} fill="var(--symbol-ground, #ffffff)" stroke="currentColor" stroke-width="5" />
<path d={symbol.solid} fill="currentColor" />
<text y="17" text-anchor="middle" font-size="48" font-weight="700" fill="currentColor">{symbol.letter}</text>
