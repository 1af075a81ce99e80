<script lang="ts">
  import { OrderDesk } from '../../../app/office/order-desk.ts';
  import type { ShippingAddress } from '../../../domain/orders/shipping-address.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import AddressFields from '../../components/AddressFields.svelte';
  import Field from '../../components/Field.svelte';
  import { typedAddress } from '../../components/typed-address.ts';
  import FormDialog from '../shared/FormDialog.svelte';

  const { orderId, address, onclose }: { orderId: string; address: ShippingAddress; onclose: () => void } = $props();
  const shop = useShop();
  // svelte-ignore state_referenced_locally
  const before = address.toJSON();
  let recipient = $state({ name: before.name, phone: before.phone ?? '' });
  let place = $state(typedAddress(before));

  const save = async () => new OrderDesk(await shop.salesContext()).correctAddress(orderId, { ...place, ...recipient });
</script>

<FormDialog title="Correct the address" submitLabel="Save address" success="Address corrected." action={save} {onclose}>
  <Field label="Recipient" name="name" bind:value={recipient.name} />
  <AddressFields bind:address={place} />
  <Field label="Phone" name="phone" type="tel" optional bind:value={recipient.phone} />
</FormDialog>
