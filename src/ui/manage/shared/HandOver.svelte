<!--
@component Clears the storefront for the next person, and locks the back office in every tab.
Only a PIN can lock it, so a seller who has none chooses one first.
-->
<script lang="ts">
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { lockOf } from '../../lock/shop-lock.ts';
  import { useRouter } from '../../routing/router.svelte.ts';
  import ChoosePinDialog from './ChoosePinDialog.svelte';

  /** With `customerId`, that customer's account is opened. Otherwise the next person is a guest. */
  const { customerId }: { customerId?: string } = $props();
  const [shop, router, notices] = [useShop(), useRouter(), useNotices()];
  const lock = lockOf(shop);
  let isChoosingPin = $state(false);

  async function start() {
    if (router.mayLeave && !(await router.mayLeave())) return;
    if ((await lock.state()) === 'no-pin') isChoosingPin = true;
    else await handOver();
  }

  async function openStorefront() {
    const id = customerId;
    await (await shop.account()).handOver(id);
    await lock.lockEveryTab();
    router.go(id ? '#/account' : '#/', { replace: true });
  }

  async function handOver() {
    await openStorefront();
    notices.toast('The back office is locked.');
  }
</script>

<button type="button" class="button small" onclick={() => notices.attempt(start)}>
  <Icon name={customerId ? 'user' : 'lock'} size={16} />
  {customerId ? 'Open their account' : 'Hand to a customer'}
</button>

{#if isChoosingPin}
  <ChoosePinDialog
    reason="It keeps whoever holds this device out of your orders and customers. You type it to come back."
    submitLabel="Lock and hand over"
    onset={handOver}
    onclose={() => (isChoosingPin = false)}
  >
    {#if customerId}
      <button type="button" class="button quiet" onclick={() => notices.attempt(openStorefront)}>
        I am ordering for them, and keep the device
      </button>
    {/if}
  </ChoosePinDialog>
{/if}
