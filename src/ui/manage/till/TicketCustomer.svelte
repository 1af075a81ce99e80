<!-- @component Who the sale is to, with the points and credit that they can spend on it. -->
<script lang="ts">
  import { readTypedCount } from '../../../domain/money/typed-amount.ts';
  import type { Customer } from '../../../domain/customers/customer.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { counted } from '../shared/counted.ts';
  import { useTill } from './live-sale.ts';

  /** `points` is how many the sale spends. */
  const { customer, points }: { customer: Customer; points: number } = $props();
  const till = useTill();
  const notices = useNotices();
  const balance = $derived(customer.points.balance);
  let typed = $state<string>();

  async function spend() {
    await till.spendPoints(readTypedCount(typed ?? ''));
    typed = undefined;
  }
</script>

<div class="customer small">
  <p class="grow">
    <strong>{customer.displayName}</strong>
    <span>{counted(balance, 'point')} · {customer.credit.balance.format()} credit</span>
  </p>
  {#if balance > 0}
    <button type="button" class="button small" onclick={() => (typed = String(points || balance))}>Use points</button>
  {/if}
  <button
    type="button"
    class="button icon"
    aria-label="Take {customer.displayName} off this sale"
    onclick={() => notices.attempt(() => till.chooseCustomer())}
  >
    <Icon name="close" size={18} />
  </button>
</div>

{#if typed !== undefined}
  <Dialog title="Use points" onclose={() => (typed = undefined)}>
    <Form action={spend} draft={customer.id}>
      <Field
        label="Points to spend"
        name="points"
        inputmode="numeric"
        autocomplete="off"
        hint="Up to {balance.toLocaleString()}. Only as many as the sale needs are taken; 0 takes none."
        bind:value={typed}
      />
      {#snippet footer()}<button class="button primary large">Apply points</button>{/snippet}
    </Form>
  </Dialog>
{/if}

<style>
  .customer {
    display: flex;
    align-items: center;
    padding: var(--space-2) var(--space-1) var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--brand-soft);
    line-height: 1.35;
  }
</style>
