<script lang="ts">
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { lockOf } from '../../lock/shop-lock.ts';
  import Card from '../shared/Card.svelte';
  import ChoosePinDialog from '../shared/ChoosePinDialog.svelte';

  const lock = lockOf(useShop());
  const notices = useNotices();
  const hasPin = live(async () => (await lock.state()) !== 'no-pin');
  let isChoosing = $state(false);

  function done() {
    isChoosing = false;
    notices.toast('The PIN is set.');
  }
</script>

<Card
  title="PIN"
  text="Keeps the back office and other customers’ details from someone who is holding your phone. It does not encrypt anything, and does not stop someone who has the device to themselves."
>
  {#if hasPin.value}<p class="small">A PIN is set. The back office locks when you leave it or reload.</p>{/if}
  <div class="row tight">
    <button type="button" class="button" onclick={() => (isChoosing = true)}>
      {hasPin.value ? 'Change the PIN' : 'Set a PIN'}
    </button>
    {#if hasPin.value}
      <button
        type="button"
        class="button danger"
        onclick={() => notices.attempt(() => lock.removePin(), 'The PIN is removed.')}
      >
        Remove the PIN
      </button>
    {/if}
  </div>
</Card>

{#if isChoosing}<ChoosePinDialog submitLabel="Save PIN" onset={done} onclose={() => (isChoosing = false)} />{/if}
