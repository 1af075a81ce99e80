<!-- @component A dialog that finds a customer, or adds one. -->
<script lang="ts">
  import { CustomerDesk } from '../../../app/office/customer-desk.ts';
  import type { Customer } from '../../../domain/customers/customer.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import CustomerForm from './CustomerForm.svelte';

  const { onpick, onclose }: { onpick: (customer: Customer) => void; onclose: () => void } = $props();
  let text = $state('');
  let isAdding = $state(false);
  const desk = new CustomerDesk(useShop().context.store);
  const found = live(({ context }) => new CustomerDesk(context.store).choices(text, 6));
</script>

<Dialog title={isAdding ? 'New customer' : 'Choose a customer'} {onclose}>
  {#if isAdding}
    <CustomerForm
      details={text.includes('@') ? { email: text } : { name: text }}
      action={async (details) => onpick(await desk.add(details))}
      submitLabel="Add customer"
    />
  {:else}
    <Field label="Name, email or phone" name="customer" type="search" autocomplete="off" bind:value={text} />
    <Loaded query={found}>
      {#snippet children(customers)}
        <ul class="entries">
          {#each customers as customer (customer.id)}
            <li>
              <button type="button" class="entry" onclick={() => onpick(customer)}>
                <span class="grow">
                  <strong>{customer.displayName}</strong>
                  {#if customer.name}<span class="muted small">{customer.email ?? customer.phone}</span>{/if}
                </span>
                {#if !customer.credit.balance.isZero}<span class="badge ok">{customer.credit.balance} credit</span>{/if}
              </button>
            </li>
          {/each}
          <li>
            <button type="button" class="entry" onclick={() => (isAdding = true)}>
              <Icon name="plus" /> New customer
            </button>
          </li>
        </ul>
      {/snippet}
    </Loaded>
  {/if}
</Dialog>
