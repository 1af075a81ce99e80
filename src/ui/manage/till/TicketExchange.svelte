<!-- @component The goods that come back as part of this sale, and what they are worth. -->
<script lang="ts">
  import type { Money } from '../../../domain/money/money.ts';
  import { nameWithChoices } from '../../../domain/pricing/line-words.ts';
  import type { TicketExchange } from '../../../domain/till/ticket.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useTill } from './live-sale.ts';

  const { exchange, credit }: { exchange: TicketExchange; credit: Money } = $props();
  const till = useTill();
  const notices = useNotices();
  const orderId = $derived(exchange.orderId);
  const order = live(({ context }) => {
    const id = orderId;
    return context.store.read((books) => books.orders.find(id));
  });
  const goods = $derived(
    exchange.lines.flatMap(({ line, quantity }) => {
      const sold = order.value?.quote.lines[line];
      return sold ? `${quantity} × ${nameWithChoices(sold)}` : [];
    }),
  );
</script>

<div class="small">
  <p class="grow"><strong>Coming back</strong> <span>{goods.join(', ')}</span></p>
  <strong class="num">−{credit.format()}</strong>
  <button
    type="button"
    class="button icon"
    aria-label="Cancel the exchange"
    onclick={() => notices.attempt(() => till.cancelExchange())}
  >
    <Icon name="close" size={18} />
  </button>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    padding: var(--space-2) var(--space-1) var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
    line-height: 1.35;
  }
</style>
