<!-- @component The items on an invoice or credit note. -->
<script lang="ts">
  import type { Money } from '../../domain/money/money.ts';
  import { isolated } from '../../domain/text/text-direction.ts';

  interface Line {
    readonly sku: string;
    readonly name: string;
    readonly quantity: number;
    readonly amount: Money;
    readonly detail?: string;
  }

  const { lines }: { lines: readonly Line[] } = $props();
</script>

<table>
  <thead>
    <tr><th scope="col">Item</th><th scope="col" class="num">Qty</th><th scope="col" class="num">Amount</th></tr>
  </thead>
  <tbody>
    {#each lines as { sku, name, quantity, amount, detail }, line (line)}
      <tr>
        <th scope="row">
          <bdi>{name}</bdi> <span class="muted">{[isolated(sku), detail].filter(Boolean).join(' · ')}</span>
        </th>
        <td class="num">{quantity}</td>
        <td class="num">{amount.format()}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  tr {
    vertical-align: baseline;
    break-inside: avoid;
  }

  [scope='row'] {
    width: 100%;
    overflow-wrap: anywhere;
  }

  span {
    display: block;
    font-size: 0.875em;
    font-weight: 400;
  }
</style>
