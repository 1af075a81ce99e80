<!-- @component A question that a payment method puts at the moment of paying, as PayPal's approve-or-cancel step is. -->
<script lang="ts">
  import type { Money } from '../../../domain/money/money.ts';
  import type { PaymentField, PaymentOption } from '../../../domain/payments/payment-methods.ts';
  import Dialog from '../../components/Dialog.svelte';

  interface Props {
    option: PaymentOption;
    field: PaymentField;
    amount: Money;
    /** Without a value when the dialog is closed unanswered. */
    onanswer: (value?: string) => void;
  }

  const { option, field, amount, onanswer }: Props = $props();
</script>

<Dialog title="{option.label}{option.simulated ? ' (simulated)' : ''}" onclose={() => onanswer()}>
  <p><strong>{amount.isZero ? 'Nothing today, and then each renewal.' : amount.format()}</strong> {field.label}</p>
  {#each field.choices ?? [] as { value, label }, index (value)}
    <button class={['button', { primary: index === 0 }]} onclick={() => onanswer(value)}>{label}</button>
  {/each}
</Dialog>

<style>
  strong {
    display: block;
    font-size: var(--text-2xl);
  }
</style>
