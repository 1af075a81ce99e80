<script lang="ts">
  import type { ShippingAddress } from '../../../domain/orders/shipping-address.ts';
  import AddressFields from '../../components/AddressFields.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { typedAddress } from '../../components/typed-address.ts';
  import { useOrderDesk } from './order-desk.ts';

  const { orderId, address, onclose }: { orderId: string; address: ShippingAddress; onclose: () => void } = $props();
  const atDesk = useOrderDesk();
  const notices = useNotices();
  // svelte-ignore state_referenced_locally
  const before = address.toJSON();
  let recipient = $state({ name: before.name, phone: before.phone ?? '' });
  let place = $state(typedAddress(before));

  async function save() {
    await atDesk((desk) => desk.correctAddress(orderId, { ...place, ...recipient }));
    onclose();
    notices.toast('Address corrected.');
  }
</script>

<Dialog title="Correct the address" {onclose}>
  <Form action={save}>
    <Field label="Recipient" name="name" autocomplete="off" bind:value={recipient.name} />
    <AddressFields bind:address={place} />
    <Field label="Phone" name="phone" type="tel" optional autocomplete="off" bind:value={recipient.phone} />
    {#snippet footer()}<button class="button primary large">Save address</button>{/snippet}
  </Form>
</Dialog>
