<script lang="ts">
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';
  import { splitOf } from '../../../app/till/till-payments.ts';

  const { sale, onclick }: { sale: PricedTicket; onclick: () => void } = $props();
  const { due, parts } = $derived(splitOf(sale));
</script>

<button
  type="button"
  class="button primary large block"
  aria-keyshortcuts="F2 Control+Enter"
  disabled={sale.ticket.isBlank}
  {onclick}
>
  {parts.length > 0 && due.isZero ? 'Finish payment' : `Charge ${due.format()}`}
</button>
