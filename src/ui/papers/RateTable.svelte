<!-- @component What was sold at each tax rate. -->
<script lang="ts">
  import type { PaperContent } from './paper-content.ts';

  const { taxName, rates }: Pick<PaperContent, 'taxName' | 'rates'> = $props();
</script>

<table aria-label="{taxName} by rate">
  <thead>
    <tr>
      <th scope="col">Rate</th>
      {#each ['Net', taxName, 'Gross'] as header, column (column)}<th scope="col" class="num">{header}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rates as { rate, net, tax, gross }, row (row)}
      <tr>
        <th scope="row">{rate}</th>
        {#each [net, tax, gross] as amount, column (column)}<td class="num">{amount}</td>{/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table[aria-label] {
    margin-top: 0.5em;
    font-size: 0.9em;
  }

  table[aria-label] :is(th, td) {
    padding: 0.2em 0 0.2em 0.5em;
    font-weight: 400;
  }

  table[aria-label] th:first-child {
    padding-left: 0;
  }

  tbody :is(th, td) {
    border: 0;
  }
</style>
