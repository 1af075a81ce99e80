<script lang="ts">
  import type { Order } from '../../../domain/orders/order.ts';
  import { isolated } from '../../../domain/text/text-direction.ts';
  import Icon from '../../components/Icon.svelte';

  const { order }: { order: Order } = $props();
  const { address, shipment } = $derived(order.progress);
  let mayAskToNotify = $state(globalThis.Notification?.permission === 'default');

  async function askToNotify() {
    await Notification.requestPermission();
    mayAskToNotify = false;
  }
</script>

{#if address || (shipment && order.terms.handover === 'collect')}
  <section class="card stack tight">
    <h2>Delivery</h2>
    <p>{address ? address.lines.map(isolated).join('\n') : 'Collection in person.'}</p>
    {#if shipment?.trackingNumber}<p>Tracking number <strong>{shipment.trackingNumber}</strong></p>{/if}
    {#if address && order.canShip && mayAskToNotify}
      <div>
        <button class="button small" onclick={askToNotify}>
          <Icon name="bell" size={16} /> Notify me when it ships
        </button>
      </div>
    {/if}
  </section>
{/if}

<style>
  p {
    white-space: pre-line;
  }
</style>
