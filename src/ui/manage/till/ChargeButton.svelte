<script lang="ts">
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';

  const { sale, onclick }: { sale: PricedTicket; onclick: () => void } = $props();
</script>

<button
  type="button"
  class="button primary large block"
  aria-keyshortcuts="F2 Control+Enter"
  disabled={sale.ticket.isEmpty}
  {onclick}
>
  Charge {sale.quote.total.format()}
</button>
