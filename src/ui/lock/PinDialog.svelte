<!-- @component Asks the seller to approve one deed in the storefront. The back office stays locked. -->
<script lang="ts">
  import { useShop } from '../bridge/shop-context.ts';
  import Dialog from '../components/Dialog.svelte';
  import PinForm from './PinForm.svelte';
  import { lockOf } from './shop-lock.ts';

  const { onapproved, onclose }: { onapproved: () => unknown; onclose: () => void } = $props();
  const lock = lockOf(useShop());

  async function approve(pin: string) {
    await lock.approve(pin);
    await onapproved();
  }
</script>

<Dialog title="Ask the seller" {onclose}>
  <p class="muted">This opens a customer’s details, so it needs the shop’s PIN.</p>
  <PinForm action={approve} submitLabel="Continue" />
</Dialog>
