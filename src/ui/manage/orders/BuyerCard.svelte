<script lang="ts">
  import type { Order } from '../../../domain/orders/order.ts';
  import { href } from '../../routing/route.ts';
  import AddressDialog from './AddressDialog.svelte';
  import { buyerOf } from './order-words.ts';

  const { order }: { order: Order } = $props();
  const { buyer, address, shipment } = $derived(order.progress);
  let isCorrecting = $state(false);
</script>

<section class="card stack tight">
  <h2>Customer</h2>
  <p class="grow">
    <strong>{buyerOf(order)}</strong>
    {#if buyer.name && buyer.email}<span>{buyer.email}</span>{/if}
    {#if buyer.phone}<span>{buyer.phone}</span>{/if}
  </p>
  {#if address}
    <h3 class="eyebrow">Deliver to</h3>
    <p class="grow">
      {#each [...address.lines, address.phone].filter(Boolean) as line, index (index)}<span>{line}</span>{/each}
    </p>
  {:else if shipment && order.terms.handover === 'collect'}
    <p class="muted">Collects in person.</p>
  {/if}
  {#if shipment?.trackingNumber}
    <h3 class="eyebrow">Tracking number</h3>
    <p class="grow">{shipment.trackingNumber}</p>
  {/if}
  {#if order.terms.customerId || order.canCorrectAddress}
    <div class="row tight">
      {#if order.terms.customerId}
        <a class="button small" href={href(['manage', 'customers', order.terms.customerId])}>See customer</a>
      {/if}
      {#if order.canCorrectAddress}
        <button type="button" class="button small" onclick={() => (isCorrecting = true)}>Correct address</button>
      {/if}
    </div>
  {/if}
</section>

{#if isCorrecting && address}
  <AddressDialog orderId={order.id} {address} onclose={() => (isCorrecting = false)} />
{/if}

<style>
  h3,
  .row {
    margin-top: var(--space-2);
  }
</style>
