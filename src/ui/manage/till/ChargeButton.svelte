<script lang="ts">
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';
  import { splitOf } from '../../../app/till/till-payments.ts';

  const { sale, onclick }: { sale: PricedTicket; onclick: () => void } = $props();
  const { due, parts } = $derived(splitOf(sale));
  const { isEmpty, takenParts, state } = $derived(sale.ticket);
  const label = $derived.by(() => {
    if (due.isZero && parts.length > 0) return 'Finish payment';
    return due.isZero && state.exchange && !isEmpty ? 'Finish exchange' : `Charge ${due}`;
  });
</script>

<button
  type="button"
  class="button primary large block"
  aria-keyshortcuts="F2 Control+Enter"
  disabled={isEmpty && takenParts.length === 0}
  {onclick}
>
  {label}
</button>
