<!-- @component From an order's total to the money that changed hands. It is empty when the two are the same thing. -->
<script lang="ts">
  import { amountsOf } from '../../../domain/orders/collected.ts';
  import type { Order } from '../../../domain/orders/order.ts';

  const { order }: { order: Order } = $props();
  const { tip, rounding, credit, collected } = $derived(amountsOf(order));
  const rows = $derived(
    [
      { label: 'Tip', size: tip, sign: '+' },
      { label: 'Returned goods', size: credit, sign: '−' },
      { label: 'Cash rounding', size: rounding.size, sign: rounding.isNegative ? '−' : '+' },
    ].filter(({ size }) => !size.isZero),
  );
  const [paid, paidBack] = $derived(order.invoice ? ['Collected', 'Handed back'] : ['To collect', 'To hand back']);
</script>

{#if rows.length > 0}
  <dl>
    {#each rows as { label, size, sign } (label)}
      <div>
        <dt>{label}</dt>
        <dd class="num">{sign}{size.format()}</dd>
      </div>
    {/each}
    <div class="sum">
      <dt>{collected.isNegative ? paidBack : paid}</dt>
      <dd class="num">{collected.size.format()}</dd>
    </div>
  </dl>
{/if}

<style>
  dl {
    display: grid;
    gap: 0.375em;
    padding-top: 0.625em;
    border-top: 1px solid var(--line);
  }

  div {
    display: flex;
    gap: var(--space-4);
    justify-content: space-between;
  }

  .sum {
    font-weight: 600;
  }
</style>
