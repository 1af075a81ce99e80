<!-- @component Ways to pay besides cash. Real ones come first. -->
<script lang="ts">
  import type { OfferedMethod } from '../../../app/checkout/payment-choice.ts';
  import { hasPaymentCodes } from '../../../domain/payment-codes/payment-codes.ts';
  import { BANK_TRANSFER } from '../../../domain/payments/method-names.ts';
  import type { SplitPayment } from '../../../domain/till/split-payment.ts';
  import { useSettings } from '../../bridge/settings-context.ts';

  interface Props {
    offered: readonly OfferedMethod[];
    split: SplitPayment;
    /** It holds the one method that leads the sheet. */
    isLeading?: boolean;
    onchoose: (method: OfferedMethod) => void;
  }

  const { offered, split, isLeading = false, onchoose }: Props = $props();
  const settings = useSettings();
  const ordered = $derived([...offered.filter((one) => !one.simulated), ...offered.filter((one) => one.simulated)]);
</script>

<div class="methods" role="group" aria-label={isLeading ? 'Usual way to pay' : 'Other ways to pay'}>
  {#each ordered as method (method.name)}
    <button
      type="button"
      class={['button', { simulated: method.simulated, primary: isLeading }]}
      onclick={() => onchoose(method)}
    >
      {method.label}
      {#if method.spendsCredit}<small>{split.creditLeft.format()} available</small>{/if}
      {#if method.name === BANK_TRANSFER && hasPaymentCodes(settings())}<small>QR code</small>{/if}
      {#if method.simulated}<small>simulated</small>{/if}
    </button>
  {/each}
</div>

<style>
  .methods {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  .methods .button {
    flex: 1 1 45%;
    flex-direction: column;
    gap: 0;
    min-height: 3.375rem;
    padding-inline: var(--space-1);
    border-radius: var(--radius);
  }

  .methods .simulated {
    flex-basis: 20%;
    border-style: dashed;
  }

  small {
    color: var(--ink-soft);
    font-size: var(--text-xs);
    font-weight: 400;
  }

  .primary {
    font-size: 1.0625rem;
  }

  .primary small {
    color: inherit;
  }
</style>
