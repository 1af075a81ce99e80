<script lang="ts">
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { lockOf } from '../../lock/shop-lock.ts';
  import Card from '../shared/Card.svelte';
  import FormDialog from '../shared/FormDialog.svelte';

  const SECRET = { type: 'password', inputmode: 'numeric', autocomplete: 'off' } as const;

  const lock = lockOf(useShop());
  const notices = useNotices();
  const hasPin = live(async () => (await lock.state()) !== 'no-pin');
  let typed = $state<{ pin: string; repeatedPin: string }>();
</script>

<Card
  title="PIN"
  text="Keeps the back office and other customers’ details from someone who is holding your phone. It does not encrypt anything, and does not stop someone who has the device to themselves."
>
  {#if hasPin.value}<p class="small">A PIN is set. The back office locks when you leave it or reload.</p>{/if}
  <div class="row tight">
    <button type="button" class="button" onclick={() => (typed = { pin: '', repeatedPin: '' })}>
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

{#if typed}
  <FormDialog
    title="Choose a PIN"
    submitLabel="Save PIN"
    success="The PIN is set."
    action={() => lock.setPin(typed?.pin ?? '', typed?.repeatedPin ?? '')}
    onclose={() => (typed = undefined)}
  >
    <Field
      label="New PIN"
      name="pin"
      hint="4 to 12 digits. Nobody can look it up for you, so note it down."
      {...SECRET}
      bind:value={typed.pin}
    />
    <Field label="The same again" name="repeatedPin" {...SECRET} bind:value={typed.repeatedPin} />
  </FormDialog>
{/if}
