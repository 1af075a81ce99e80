<!-- @component The items on an invoice or credit note. -->
<script lang="ts">
  import { isolated } from '../../domain/text/text-direction.ts';
  import type { PaperLine } from './paper-content.ts';

  const { lines, showsSkus = true }: { lines: readonly PaperLine[]; showsSkus?: boolean } = $props();
</script>

<table>
  <thead>
    <tr><th scope="col">Item</th><th scope="col" class="num">Qty</th><th scope="col" class="num">Amount</th></tr>
  </thead>
  <tbody>
    {#each lines as { sku, name, quantity, amount, details }, line (line)}
      <tr>
        <th scope="row">
          <bdi>{name}</bdi>
          <span class="muted">{[...(showsSkus && sku ? [isolated(sku)] : []), ...details].join(' · ')}</span>
        </th>
        <td class="num">{quantity}</td>
        <td class="num">{amount}</td>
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
