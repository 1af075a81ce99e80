<!-- @component The sums of a quote or an invoice, in the order they are worked out. -->
<script lang="ts">
  import type { Quote } from '../../domain/pricing/quote.ts';
  import { useSettings } from '../bridge/settings-context.ts';

  /** `ships` shows a shipping line even when it is free. */
  const { quote, ships = false }: { quote: Quote; ships?: boolean } = $props();
  const settings = useSettings();
  const { taxName } = $derived(settings());
  const taxes = $derived(quote.taxes.filter(({ amount }) => !amount.isZero));
</script>

{#snippet line(label: string, amount: string, look?: string)}
  <div class={look}>
    <dt><bdi>{label}</bdi></dt>
    <dd class="num">{amount}</dd>
  </div>
{/snippet}

{#snippet shipping()}
  {#if ships || !quote.shipping.isZero}
    {@render line('Shipping', quote.shipping.isZero ? 'Free' : quote.shipping.format())}
  {/if}
{/snippet}

<dl class="totals">
  {@render line('Subtotal', quote.subtotal.format())}
  {#if quote.offer}{@render line(quote.offer.label, `−${quote.offer.amount}`, 'saving')}{/if}
  {#if quote.redeemed.points > 0}
    {@render line(`${quote.redeemed.points} points`, `−${quote.redeemed.amount}`, 'saving')}
  {/if}
  <!-- Tax follows whatever it is charged on. -->
  {#if quote.shippingPortions}{@render shipping()}{/if}
  {#if !quote.pricesIncludeTax}
    {#each taxes as { rate, amount } (rate)}{@render line(`${taxName || 'Tax'} at ${rate}%`, amount.format())}{/each}
  {/if}
  {#if !quote.shippingPortions}{@render shipping()}{/if}
  {@render line('Total', quote.total.format(), 'total')}
  {#if quote.pricesIncludeTax}
    {#each taxes as { rate, amount } (rate)}
      {@render line(`Includes ${taxName || 'tax'} at ${rate}%`, amount.format(), 'muted small')}
    {/each}
  {/if}
</dl>
{#if quote.exemption}<p class="muted small">Exempt from tax: <bdi>{quote.exemption}</bdi></p>{/if}

<style>
  dl {
    display: grid;
    gap: 0.375em;
  }

  div {
    display: flex;
    gap: var(--space-4);
    justify-content: space-between;
  }

  dt {
    overflow-wrap: anywhere;
  }

  .saving {
    color: var(--ok);
  }

  .total {
    margin-top: 0.375em;
    padding-top: 0.625em;
    border-top: 1px solid var(--line);
    font-size: 1.2em;
    font-weight: 600;
  }
</style>
