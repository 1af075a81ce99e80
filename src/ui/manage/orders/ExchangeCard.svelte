<!-- @component The goods that came back in exchange for this order. -->
<script lang="ts">
  import type { ExchangeTerms } from '../../../domain/orders/order-terms.ts';
  import { byMethod } from '../../../domain/orders/payout.ts';
  import { EXCHANGE } from '../../../domain/payments/method-names.ts';
  import { href } from '../../routing/route.ts';

  const { exchange, isMade }: { exchange: ExchangeTerms; isMade: boolean } = $props();
  const { orderId, invoice, refund } = $derived(exchange);
</script>

<section class="card stack tight">
  <h2>In exchange for</h2>
  <ul class="list">
    {#each refund.lines as { name, quantity, amount }, index (index)}
      <li class="row">
        <span class="grow"><span>{quantity} × <bdi>{name}</bdi></span></span>
        <span class="num">−{amount.format()}</span>
      </li>
    {/each}
  </ul>
  {#if isMade}
    {#each byMethod(refund.parts).filter(({ method }) => method !== EXCHANGE) as { key, label, amount } (key)}
      <p class="small">{amount.format()} went back to {label}.</p>
    {/each}
  {:else}
    <p class="muted small">This order is not paid, so these goods have not been credited.</p>
  {/if}
  <a class="button small" href={href(['manage', 'orders', orderId])}>Earlier order {invoice}</a>
</section>

<style>
  a {
    justify-self: start;
  }
</style>
