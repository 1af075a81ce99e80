<!-- @component The sums of a quote, and the tax that its total includes. -->
<script lang="ts">
  import type { Quote } from '../../domain/pricing/quote.ts';
  import { useSettings } from '../bridge/settings-context.ts';
  import Figures from './Figures.svelte';
  import { figure, sumsOfQuote } from './figures.ts';

  /** `ships` shows a shipping line even when it is free. */
  const { quote, ships = false }: { quote: Quote; ships?: boolean } = $props();
  const settings = useSettings();
  const { taxName } = $derived(settings());
  const includedTaxes = $derived(
    quote.taxes
      .filter(({ amount }) => quote.pricesIncludeTax && !amount.isZero)
      .map(({ rate, amount }) => figure(`Includes ${taxName || 'tax'} at ${rate}%`, amount, 'muted small')),
  );
</script>

<Figures class="totals" figures={[...sumsOfQuote(quote, ships, taxName || 'Tax'), ...includedTaxes]} />
{#if quote.exemption}<p class="muted small">Exempt from tax: <bdi>{quote.exemption}</bdi></p>{/if}
