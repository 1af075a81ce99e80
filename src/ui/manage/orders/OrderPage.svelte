<script lang="ts">
  import { OrderDesk } from '../../../app/office/order-desk.ts';
  import { conflictsOn } from '../../../domain/merging/order-conflicts.ts';
  import { liveOrder } from '../../bridge/live-order.svelte.ts';
  import Loaded from '../../components/Loaded.svelte';
  import OrderStatus from '../../components/OrderStatus.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import Timeline from '../../components/Timeline.svelte';
  import When from '../../components/When.svelte';
  import ReplyCard from '../online/ReplyCard.svelte';
  import BuyerCard from './BuyerCard.svelte';
  import ExchangeCard from './ExchangeCard.svelte';
  import NoSuchOrder from './NoSuchOrder.svelte';
  import NoteForm from './NoteForm.svelte';
  import { CHANNELS, dateOf } from './order-words.ts';
  import OrderActions from './OrderActions.svelte';
  import OrderItems from './OrderItems.svelte';
  import PaymentsCard from './PaymentsCard.svelte';

  const { id, back }: { id: string; back: { href: string; label: string } } = $props();
  const found = liveOrder(async (shop) => new OrderDesk(await shop.salesContext()).order(id));
</script>

<Loaded query={found}>
  {#snippet children(order)}
    <div class="stack">
      <div class="stack tight">
        <PageHeader title={order.id} {back} />
        <p class="row tight">
          <OrderStatus {order} />
          <span class="muted small">
            <When {...dateOf(order)} /> · {[
              order.invoice?.reference,
              CHANNELS[order.terms.channel],
              order.terms.servedBy?.person,
              order.terms.servedBy?.device,
            ]
              .filter(Boolean)
              .join(' · ')}
          </span>
        </p>
      </div>
      {#each conflictsOn(order) as { text }, index (index)}<p class="notice warn">{text}</p>{/each}
      <OrderActions {order} />
      <div class="with-aside">
        <div class="stack">
          <ReplyCard {order} />
          <OrderItems {order} />
          {#if order.terms.exchange}<ExchangeCard
              exchange={order.terms.exchange}
              isMade={order.invoice !== undefined}
            />{/if}
          <PaymentsCard {order} />
        </div>
        <div class="stack">
          <BuyerCard {order} />
          <section class="card stack">
            <h2>Timeline</h2>
            <Timeline {order} withNotes />
            <NoteForm {order} />
          </section>
        </div>
      </div>
    </div>
  {/snippet}
  {#snippet missing()}<NoSuchOrder />{/snippet}
</Loaded>
