<script lang="ts">
  interface Props {
    label: string;
    value: string;
    /** Values and labels. */
    options: (readonly [string, string])[];
    onchange?: (value: string) => unknown;
  }

  let { label, value = $bindable(), options, onchange }: Props = $props();
</script>

<label class="labelled">
  <span class="caption">{label}</span>
  <select class="box" aria-label={label} bind:value onchange={() => onchange?.(value)}>
    {#each options as [own, text] (own)}<option value={own}>{text}</option>{/each}
  </select>
</label>
