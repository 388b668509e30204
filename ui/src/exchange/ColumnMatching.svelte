<script lang="ts">
  import type { SheetRead } from "../api/generated";
  import { app } from "../state/app.svelte";

  const { sheet, onmatch }: { sheet: SheetRead; onmatch: (number: number, key: string) => void } = $props();
</script>

<table>
  <thead>
    <tr>
      <th class="caption">{app.t.fileColumn}</th>
      <th class="caption">{app.t.firstValues}</th>
      <th class="caption">{app.t.goesTo}</th>
    </tr>
  </thead>
  <tbody>
    {#each sheet.columns as { number, heading, key, samples } (number)}
      {@const name = heading || app.t.columnNumber(number)}
      <tr class:muted={key === null}>
        <th scope="row" title={name}>{name}</th>
        <td title={samples.join("\n")}>{samples.join(" · ")}</td>
        <td>
          <select
            class="box"
            aria-label={name}
            value={key ?? ""}
            onchange={({ currentTarget }) => onmatch(number, currentTarget.value)}
          >
            <option value="">{app.t.notImported}</option>
            {#each sheet.choices as [value, label] (value)}<option {value}>{label}</option>{/each}
          </select>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    flex: 0 0 66%;
    width: 66%;
    border-collapse: collapse;
    table-layout: fixed;
  }

  th,
  td {
    padding: 3px 6px;
    overflow: hidden;
    border-bottom: 1px solid var(--line);
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  select {
    padding: 2px 6px;
  }
</style>
