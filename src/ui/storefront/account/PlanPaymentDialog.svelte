<!-- @component Changes how a plan's renewals are paid. The shopper and the seller both use it. -->
<script lang="ts">
  import type { OfferedMethod } from '../../../app/checkout/payment-choice.ts';
  import type { Money } from '../../../domain/money/money.ts';
  import type { PaymentDetails } from '../../../domain/payments/payment-method.ts';
  import type { Subscription } from '../../../domain/subscriptions/subscription.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PaymentFields from '../../components/PaymentFields.svelte';

  interface Props {
    subscription: Subscription;
    price: Money;
    methods: () => Promise<OfferedMethod[]>;
    onclose: () => void;
  }

  const { subscription, price, methods, onclose }: Props = $props();
  const shop = useShop();
  const notices = useNotices();
  const offered = live(() => methods());
  const isPastDue = $derived(subscription.status === 'past-due');
  let chosenName = $state<string>();
  let details: PaymentDetails = $state({});

  function choose(name?: string) {
    chosenName = name;
    details = {};
  }

  async function save({ name, label }: OfferedMethod) {
    const { Renewals } = await import('../../../app/checkout/renewals.ts');
    const renewals = new Renewals(await shop.salesContext());
    const { plan, status, billing } = await renewals.changePayment(subscription.id, { ...details, method: name });
    onclose();
    if (billing.openOrderId) notices.toast(`The renewal of ${plan.name} now awaits its payment.`);
    else if (status === 'active' || status === 'trial') notices.toast(`${plan.name} is now paid by ${label}.`);
    else notices.toast(`${label} did not pay for ${plan.name} either.`, { tone: 'bad' });
  }
</script>

<Dialog title="Pay for {subscription.plan.name}" {onclose}>
  <Loaded query={offered}>
    {#snippet children(options)}
      {const chosen = $derived(options.find(({ name }) => name === chosenName) ?? options[0])}
      {#if chosen}
        <Form action={() => save(chosen)} draft={false}>
          <Field
            label="Pay by"
            name="payment"
            options={options.map(({ name, label }) => ({ value: name, label }))}
            bind:value={() => chosen.name, choose}
          />
          {#if chosen.fields}<PaymentFields option={{ ...chosen, hint: undefined }} bind:details />{/if}
          {#snippet footer(busy)}
            <button class="button primary" aria-disabled={busy}>
              {isPastDue ? `Pay ${price}` : 'Use for renewals'}
            </button>
          {/snippet}
        </Form>
      {:else}
        <p class="notice warn">This shop has no way to pay switched on.</p>
      {/if}
    {/snippet}
  </Loaded>
</Dialog>
