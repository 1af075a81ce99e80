<!-- @component Fills the screen with an amount and its payment code, to be turned towards the customer. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Money } from '../../domain/money/money.ts';
  import type { PaymentCode } from '../../domain/payment-codes/payment-codes.ts';
  import { useSettings } from '../bridge/settings-context.ts';
  import Dialog from '../components/Dialog.svelte';
  import PaymentCodes from './PaymentCodes.svelte';

  interface Props {
    codes: readonly PaymentCode[];
    amount: Money;
    /** The order's id, which the seller looks for in their bank's app. */
    reference: string;
    onclose: () => void;
    /** The seller's buttons. */
    children?: Snippet;
  }

  const { codes, amount, reference, onclose, children }: Props = $props();
  const settings = useSettings();
</script>

<div class="screen">
  <Dialog title="Scan to pay" {onclose}>
    <div class="stack tight">
      <p class="amount">{amount.format()}</p>
      <p class="muted small">To <bdi>{settings().payTo.name || settings().name}</bdi> · {reference}</p>
    </div>
    <PaymentCodes {codes} />
    {#if children}<div class="stack tight">{@render children()}</div>{/if}
  </Dialog>
</div>

<style>
  .screen {
    --code-size: max(12rem, 100dvh - 26rem);
    display: contents;
  }

  div.screen > :global(dialog[open]) {
    display: grid;
    grid-template-columns: minmax(0, 32rem);
    place-content: safe center;
    width: 100%;
    height: 100dvh;
    max-height: none;
    margin: 0;
    border: 0;
    border-radius: 0;
    text-align: center;
  }

  div.screen > :global(dialog h2) {
    padding: 0;
  }

  .amount {
    font-family: var(--font-display);
    font-size: var(--text-3xl);
    line-height: 1.1;
  }
</style>
