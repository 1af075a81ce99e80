<!-- @component Chooses what to refund. The amount shown is the domain's own plan for that choice. -->
<script lang="ts">
  import { RefundNotFinished, Refunds } from '../../../app/checkout/refunds.ts';
  import type { Shop } from '../../../app/shop.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { byMethod } from '../../../domain/orders/payout.ts';
  import { shippingLeft } from '../../../domain/orders/refund.ts';
  import { nameWithChoices } from '../../../domain/pricing/line-words.ts';
  import { InvalidValue } from '../../../domain/shared/errors.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import QuantityStepper from '../../components/QuantityStepper.svelte';
  import LineDetails from '../../storefront/cart/LineDetails.svelte';
  import { roundedFrom } from './order-words.ts';

  const { order, onclose }: { order: Order; onclose: () => void } = $props();
  const shop = useShop();
  const notices = useNotices();
  const refunds = async (of: Shop) => new Refunds(await of.salesContext());

  let quantities = $state<Record<number, number>>({});
  let shipping = $state(false);
  let restock = $state(true);
  let reason = $state('');
  let route = $state('');

  const hasShippingLeft = $derived(!shippingLeft(order).isZero);
  const chosen = (line: number) => Math.min(quantities[line] ?? 0, order.unitsLeft(line));
  const lines = $derived(
    order.linesLeft.map(({ line }) => ({ line, quantity: chosen(line) })).filter((one) => one.quantity),
  );

  const plan = live(async (shop) => {
    const [id, wish] = [order.id, { lines, shipping, to: route || undefined }];
    return (await refunds(shop)).preview(id, wish);
  });

  const routes = live(async (shop) => {
    const { id } = order;
    const choices = await (await refunds(shop)).routes(id);
    return choices.map(({ method, label }) => ({ value: method, label: `All by ${label.toLowerCase()}` }));
  });
  const routeProblem = $derived(
    plan.error instanceof InvalidValue && plan.error.field === 'to' ? plan.error.message : undefined,
  );

  function chooseEverything() {
    quantities = Object.fromEntries(order.linesLeft.map(({ line, quantity }) => [line, quantity]));
    shipping = hasShippingLeft;
  }

  async function refund() {
    const [id, wish] = [order.id, { lines, shipping, restock, reason, to: route || undefined }];
    try {
      const { amount } = await (await refunds(shop)).refund(id, wish);
      notices.toast(`Refunded ${amount}.`);
    } catch (error) {
      // A refund that has started finishes by itself. Leaving the form up would invite a second one.
      if (!(error instanceof RefundNotFinished)) throw error;
      notices.toast(error.message, { tone: 'bad' });
    }
    onclose();
  }
</script>

<Dialog title="Refund" {onclose}>
  <Form action={refund}>
    <div>
      <ul class="list">
        {#each order.linesLeft as { line, quantity: left } (line)}
          {const sold = $derived(order.quote.lines[line]!)}
          {const name = $derived(nameWithChoices(sold))}
          <li>
            <span class="grow">
              <strong>{name}</strong>
              <LineDetails line={{ note: sold.note }} />
              <span class="muted small">{sold.measure ? 'Refunded whole' : `Up to ${left}`}</span>
            </span>
            <QuantityStepper
              value={chosen(line)}
              of={name}
              max={left}
              onchange={(quantity) => (quantities[line] = quantity)}
            />
          </li>
        {/each}
      </ul>
      <button type="button" class="button small" onclick={chooseEverything}>Choose everything</button>
    </div>
    <div>
      {#if hasShippingLeft}<Checkbox label="Refund the shipping, {shippingLeft(order)}" bind:checked={shipping} />{/if}
      {#if order.terms.stock.length > 0}<Checkbox label="Put the items back in stock" bind:checked={restock} />{/if}
    </div>
    {#if order.payments.length > 0 && routes.value}
      <Field
        label="Pay it back"
        name="to"
        options={[{ value: '', label: 'As it was paid' }, ...routes.value]}
        error={routeProblem}
        bind:value={route}
      />
    {/if}
    <Field
      label="Reason"
      name="reason"
      optional
      autocomplete="off"
      hint="It is printed on the credit note."
      bind:value={reason}
    />
    <div class="notice" role="status">
      {#each byMethod(plan.value?.parts ?? []) as part, index (index)}
        <p class="row between">
          <span>Back to {part.label}{roundedFrom(part)}</span> <strong class="num">{part.amount.format()}</strong>
        </p>
      {/each}
      <p class="muted small">{plan.value ? 'A refund cannot be undone.' : 'Choose what is coming back.'}</p>
      {#if order.terms.tip}<p class="muted small">The tip of {order.terms.tip.format()} is not refunded.</p>{/if}
    </div>
    {#snippet footer()}
      <button class="button primary danger large">Refund {plan.value?.amount.format()}</button>
    {/snippet}
  </Form>
</Dialog>

<style>
  li {
    display: flex;
    gap: var(--space-3);
    align-items: center;
  }
</style>
