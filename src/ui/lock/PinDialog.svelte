<!-- @component Asks the seller to approve one action. The back office stays locked. -->
<script lang="ts">
  import { useShop } from '../bridge/shop-context.ts';
  import Dialog from '../components/Dialog.svelte';
  import PinForm from './PinForm.svelte';
  import { lockOf } from './shop-lock.ts';

  interface Props {
    title?: string;
    reason?: string;
    onapproved: () => unknown;
    onclose: () => void;
  }

  const {
    title = 'Ask the seller',
    reason = 'This opens a customer’s details, so it needs the shop’s PIN.',
    onapproved,
    onclose,
  }: Props = $props();
  const lock = lockOf(useShop());

  async function approve(pin: string) {
    await lock.approve(pin);
    await onapproved();
  }
</script>

<Dialog {title} {onclose}>
  <p class="muted">{reason}</p>
  <PinForm action={approve} submitLabel="Continue" />
</Dialog>
