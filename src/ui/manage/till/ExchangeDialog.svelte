<!-- @component Starts an exchange: finds the earlier sale, and then asks what comes back from it. -->
<script lang="ts">
  import { live } from '../../bridge/live.svelte.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import When from '../../components/When.svelte';
  import OlderOrders from '../orders/OlderOrders.svelte';
  import { buyerOf, contentsOf, dateOf } from '../orders/order-words.ts';
  import ExchangeLines from './ExchangeLines.svelte';

  const MOST_LISTED = 20;

  const { orderId, onclose }: { orderId?: string; onclose: () => void } = $props();
  let chosenId = $derived(orderId);
  let text = $state('');

  const chosen = live(({ context }) => {
    const id = chosenId;
    return context.store.read((books) => (id ? books.orders.find(id) : undefined));
  });
  const found = live(async ({ context }) => {
    const query = { text, limit: MOST_LISTED };
    const orders = await context.store.read((books) => books.orders.search(query));
    return orders.filter(({ canRefund, linesLeft }) => canRefund && linesLeft.length > 0);
  });
</script>

<Dialog title="Exchange" {onclose}>
  {#if chosen.value}
    <ExchangeLines order={chosen.value} ondone={onclose} onback={() => (chosenId = undefined)} />
  {:else}
    <Field
      label="Receipt number, product or customer"
      name="order"
      type="search"
      autocomplete="off"
      bind:value={text}
    />
    {#if text.trim()}<OlderOrders />{/if}
    <Loaded query={found}>
      {#snippet children(orders)}
        {#if orders.length === 0}
          <p class="muted">No sale {text.trim() ? 'like that' : 'so far'} has anything that can come back.</p>
        {:else}
          <ul class="entries">
            {#each orders as order (order.id)}
              <li>
                <button type="button" class="entry" onclick={() => (chosenId = order.id)}>
                  <span class="grow">
                    <strong class="one-line">{contentsOf(order)}</strong>
                    <span class="muted small">
                      {order.invoice?.reference} · {buyerOf(order)} · <When at={dateOf(order).at} />
                    </span>
                  </span>
                  <span class="num">{order.quote.total.format()}</span>
                </button>
              </li>
            {/each}
          </ul>
        {/if}
      {/snippet}
    </Loaded>
  {/if}
</Dialog>
