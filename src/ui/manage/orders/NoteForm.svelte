<script lang="ts">
  import { OrderDesk } from '../../../app/office/order-desk.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';

  const { order }: { order: Order } = $props();
  const shop = useShop();
  const notices = useNotices();
  let note = $state('');
  let isForInvoice = $state(false);

  async function add() {
    const desk = new OrderDesk(await shop.salesContext());
    await (isForInvoice ? desk.addInvoiceNote(order.id, note) : desk.addNote(order.id, note));
    notices.toast(isForInvoice ? 'Note added to the receipt.' : 'Note added.');
    [note, isForInvoice] = ['', false];
  }
</script>

<Form action={add} class="stack tight">
  <Field
    label="Note"
    name="note"
    rows={2}
    hint={isForInvoice ? 'The customer sees it, and it stays for good.' : 'Only you see it.'}
    bind:value={note}
  />
  {#if order.invoice}<Checkbox label="Print it on the receipt" bind:checked={isForInvoice} />{/if}
  {#snippet footer()}<button class="button">Add note</button>{/snippet}
</Form>
