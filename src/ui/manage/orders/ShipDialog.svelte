<script lang="ts">
  import type { Order } from '../../../domain/orders/order.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useOrderDesk } from './order-desk.ts';

  const { order, onclose }: { order: Order; onclose: () => void } = $props();
  const atDesk = useOrderDesk();
  const notices = useNotices();
  let trackingNumber = $state('');

  async function ship() {
    await atDesk((desk) => desk.ship(order.id, trackingNumber));
    onclose();
    notices.toast('Marked as shipped.');
  }
</script>

<Dialog title="Ship this order" {onclose}>
  <p>To {order.progress.address?.toString()}.</p>
  <Form action={ship}>
    <Field
      label="Tracking number"
      name="trackingNumber"
      optional
      autocomplete="off"
      hint="Once it is shipped, the address cannot be corrected and the order cannot be cancelled."
      bind:value={trackingNumber}
    />
    {#snippet footer()}<button class="button primary large">Mark as shipped</button>{/snippet}
  </Form>
</Dialog>
