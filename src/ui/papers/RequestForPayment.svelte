<!-- @component The invoice of an order that is not paid yet, with the code that pays it. -->
<script lang="ts">
  import type { Order } from '../../domain/orders/order.ts';
  import { paymentCodes } from '../../domain/payment-codes/payment-codes.ts';
  import { transferDue } from '../../domain/payment-codes/transfer-due.ts';
  import { useSettings } from '../bridge/settings-context.ts';
  import PaymentCodes from '../payment-codes/PaymentCodes.svelte';
  import Paper, { type PaperSize } from './Paper.svelte';
  import { requestPaper } from './request-paper.ts';

  interface Props {
    order: Order;
    paper?: PaperSize;
    /** For a page that shows the code elsewhere. A camera should not find two. */
    isCodeOnlyPrinted?: boolean;
  }

  const { order, paper = 'a4', isCodeOnlyPrinted = false }: Props = $props();
  const settings = useSettings();
  const codes = $derived(paymentCodes(settings(), transferDue(order)));
</script>

<Paper size={paper} content={requestPaper(order, settings())}>
  {#if codes.length > 0}<div class={{ printed: isCodeOnlyPrinted }}><PaymentCodes {codes} /></div>{/if}
</Paper>

<style>
  div {
    --code-size: 45mm;
  }

  @media screen {
    .printed {
      display: none;
    }
  }
</style>
