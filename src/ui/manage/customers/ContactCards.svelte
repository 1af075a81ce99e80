<!-- @component How to reach a customer, and where they are. -->
<script lang="ts">
  import type { ContactDetails, CustomerDesk } from '../../../app/office/customer-desk.ts';
  import type { Address } from '../../../domain/customers/address.ts';
  import type { Customer } from '../../../domain/customers/customer.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import AddressFields from '../../components/AddressFields.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { ignoreStrayTaps } from '../../components/stray-taps.ts';
  import { typedAddress } from '../../components/typed-address.ts';
  import Card from '../shared/Card.svelte';
  import { mailLink, phoneLink } from '../shared/contact-links.ts';
  import CustomerForm from '../shared/CustomerForm.svelte';
  import FormDialog from '../shared/FormDialog.svelte';

  const { customer, desk }: { customer: Customer; desk: CustomerDesk } = $props();
  const notices = useNotices();
  const settings = useSettings();
  const blankAddress = () => typedAddress({}, settings().country);
  let dialog = $state<'details' | 'address'>();
  let typed = $state(blankAddress());

  function close() {
    [dialog, typed] = [undefined, blankAddress()];
  }

  async function revise(details: ContactDetails) {
    await desk.revise(customer.id, details);
    close();
  }

  async function remove(address: Address) {
    const { id } = customer;
    await desk.removeAddress(id, address);
    notices.toast('Address removed.', { action: { label: 'Undo', run: () => desk.addAddress(id, address) } });
  }
</script>

<Card title="Contact" text={customer.email || customer.phone ? undefined : 'No email or phone number.'}>
  {#snippet action()}
    <button
      type="button"
      class="button quiet small"
      aria-label="Edit contact details"
      onclick={() => (dialog = 'details')}
    >
      Edit
    </button>
  {/snippet}
  <ul class="entries">
    {#if customer.email}
      <li>
        <a class="entry" href={mailLink(customer.email)}>
          <Icon name="mail" /> <span class="grow">{customer.email}</span>
        </a>
      </li>
    {/if}
    {#if customer.phone}
      <li>
        <a class="entry" href={phoneLink(customer.phone)}>
          <Icon name="phone" /> <span class="grow">{customer.phone}</span>
        </a>
      </li>
    {/if}
  </ul>
</Card>

<Card title="Addresses" text={customer.addresses.length === 0 ? 'None yet.' : undefined}>
  {#snippet action()}
    <button type="button" class="button quiet small" aria-label="Add an address" onclick={() => (dialog = 'address')}>
      Add
    </button>
  {/snippet}
  {#if customer.addresses.length > 0}
    <ul class="entries" {@attach ignoreStrayTaps}>
      {#each customer.addresses as address (address.toString())}
        <li class="entry">
          <span class="grow">
            {#each address.lines as line, index (index)}<span><bdi>{line}</bdi></span>{/each}
          </span>
          <button
            type="button"
            class="button icon"
            aria-label="Remove {address}"
            onclick={() => notices.attempt(() => remove(address))}
          >
            <Icon name="trash" />
          </button>
        </li>
      {/each}
    </ul>
  {/if}
</Card>

{#if dialog === 'details'}
  <Dialog title="Contact details" onclose={close}>
    <CustomerForm details={customer} action={revise} submitLabel="Save" />
  </Dialog>
{:else if dialog === 'address'}
  <FormDialog
    title="New address"
    submitLabel="Save address"
    success="Address saved."
    action={() => desk.addAddress(customer.id, typed)}
    onclose={close}
  >
    <AddressFields bind:address={typed} />
  </FormDialog>
{/if}
