<!-- @component Names a new device, and then shows its invitation. A helper's device needs the shop to have a PIN. -->
<script lang="ts">
  import { deviceName } from '../../../../app/sharing/device-desk.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import Field from '../../../components/Field.svelte';
  import Form from '../../../components/Form.svelte';
  import { lockOf } from '../../../lock/shop-lock.ts';
  import ChoosePinDialog from '../../shared/ChoosePinDialog.svelte';
  import InvitationDialog from './InvitationDialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const shop = useShop();
  let name = $state('');
  let isForHelper = $state(true);
  let isChoosingPin = $state(false);
  let deviceId = $state<string>();

  async function add() {
    deviceName(name);
    isChoosingPin = isForHelper && (await lockOf(shop).state()) === 'no-pin';
    if (!isChoosingPin) deviceId = await (await shop.context.sharing()).addDevice(name, { isForHelper });
  }

  let form = $state<HTMLElement>();

  /** Through the form, so that a refusal appears beside its field. */
  function addWithPin() {
    isChoosingPin = false;
    form?.querySelector('form')?.requestSubmit();
  }
</script>

{#if deviceId}
  <InvitationDialog {deviceId} name={name.trim()} hasJoined={false} {onclose} />
{:else}
  <Dialog title="Add a device" {onclose}>
    <div bind:this={form}>
      <Form action={add} draft={false} autocomplete="off">
        <Field label="Its name" name="deviceName" hint="Such as Stall phone. Reports use it." bind:value={name} />
        <Checkbox
          label="A helper will use it"
          hint="It can sell. Refunds, prices and reports need your PIN."
          bind:checked={isForHelper}
        />
        {#snippet footer(busy)}<button class="button primary" aria-disabled={busy}>
            Make its invitation
          </button>{/snippet}
      </Form>
    </div>
  </Dialog>
  {#if isChoosingPin}
    <ChoosePinDialog
      reason="It keeps a helper out of refunds, prices and reports, on every device of the shop."
      submitLabel="Save PIN"
      onset={addWithPin}
      onclose={() => (isChoosingPin = false)}
    />
  {/if}
{/if}
