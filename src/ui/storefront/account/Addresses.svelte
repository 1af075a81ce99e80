<script lang="ts">
  import type { Address } from '../../../domain/customers/address.ts';
  import type { Customer } from '../../../domain/customers/customer.ts';
  import { isolated } from '../../../domain/text/text-direction.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import AddressFields from '../../components/AddressFields.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Form from '../../components/Form.svelte';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { typedAddress } from '../../components/typed-address.ts';

  const { customer }: { customer: Customer } = $props();
  const shop = useShop();
  const notices = useNotices();
  const settings = useSettings();
  const blankAddress = () => typedAddress({}, settings().country);
  let isAdding = $state(false);
  let typed = $state(blankAddress());

  async function add() {
    await (await shop.account()).addAddress(typed);
    [isAdding, typed] = [false, blankAddress()];
    notices.announce('The address is saved.');
  }

  async function remove(address: Address) {
    const account = await shop.account();
    await account.removeAddress(address);
    notices.toast('The address is removed.', { action: { label: 'Put back', run: () => account.addAddress(address) } });
  }
</script>

<section class="stack tight">
  <h2>Addresses</h2>
  <ul class="list">
    {#each customer.addresses as address (address.toString())}
      <li>
        <span>{address.lines.map(isolated).join(', ')}</span>
        <button
          class="button icon"
          aria-label="Remove {address}"
          onclick={() => notices.attempt(() => remove(address))}
        >
          <Icon name="trash" />
        </button>
      </li>
    {:else}
      <li class="muted">An address that you ship to is kept here for next time.</li>
    {/each}
  </ul>
  <div>
    <button class="button small" onclick={() => (isAdding = true)}>
      <Icon name="plus" size={16} /> Add an address
    </button>
  </div>
</section>

{#if isAdding}
  <Dialog title="Add an address" onclose={() => (isAdding = false)}>
    <Form action={add}>
      <AddressFields bind:address={typed} />
      {#snippet footer()}<button class="button primary">Save address</button>{/snippet}
    </Form>
  </Dialog>
{/if}

<style>
  li {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-block: var(--space-1);
    overflow-wrap: anywhere;
  }
</style>
