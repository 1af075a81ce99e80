<script lang="ts">
  import { OrderDesk } from '../../../app/office/order-desk.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../shared/FormDialog.svelte';

  const { order, onclose }: { order: Order; onclose: () => void } = $props();
  const shop = useShop();
  let trackingNumber = $state('');

  const ship = async () => new OrderDesk(await shop.salesContext()).ship(order.id, trackingNumber);
</script>

<FormDialog title="Ship this order" submitLabel="Mark as shipped" success="Marked as shipped." action={ship} {onclose}>
  <p>To {order.progress.address?.toString()}.</p>
  <Field
    label="Tracking number"
    name="trackingNumber"
    optional
    hint="Once it is shipped, the address cannot be corrected and the order cannot be cancelled."
    bind:value={trackingNumber}
  />
</FormDialog>
