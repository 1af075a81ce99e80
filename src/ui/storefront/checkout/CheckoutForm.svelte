<script lang="ts">
  import { onDestroy } from 'svelte';
  import { handoversOffered } from '../../../domain/settings/policies.ts';
  import { InvalidValue } from '../../../domain/shared/errors.ts';
  import { live, observe, type Live } from '../../bridge/live.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Form from '../../components/Form.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { askingAboutSecondPlan } from '../../components/second-plan.ts';
  import { href } from '../../routing/route.ts';
  import { useRouter } from '../../routing/router.svelte.ts';
  import WithAside from '../frame/WithAside.svelte';
  import { CheckoutDraft } from './checkout-draft.svelte.ts';
  import ContactStep from './ContactStep.svelte';
  import DeliveryStep from './DeliveryStep.svelte';
  import OrderSummary from './OrderSummary.svelte';
  import PaymentStep from './PaymentStep.svelte';
  import { priceCart, type PricedCart } from './priced-cart.ts';

  let { isPaying = $bindable() }: { isPaying: boolean } = $props();
  const [shop, router, notices, settings] = [useShop(), useRouter(), useNotices(), useSettings()];
  const shopping = observe(shop.shopping);
  const draft = new CheckoutDraft(shop.shopping.customer, settings().country);
  let paymentStep = $state<ReturnType<typeof PaymentStep>>();

  const methods = live(async (shop) => {
    const { handover } = draft;
    shopping(); // Read here, so that a change of cart or shopper asks again.
    return (await shop.cartCheckout()).paymentOptions({ handover });
  });
  const latest = live((shop) => {
    shopping(); // Read here, so that a change of cart or shopper asks again.
    return priceCart(shop, draft.pricing);
  });
  // Paying reserves stock, points and credit. The form goes on showing what was agreed to, and outlasts a failed read.
  let priced = $state.raw<PricedCart>();
  let offered = $state.raw(methods.value);
  $effect.pre(() => {
    if (latest.value && !isPaying) priced = latest.value;
    if (methods.value && !isPaying) offered = methods.value;
  });

  const handovers = $derived(handoversOffered(settings()));
  const handover = $derived(draft.handover ?? handovers[0]);
  const needsAddress = $derived(Boolean(priced?.requiresShipping) && handover === 'ship');
  /** The shopper may walk away during a slow payment. Its outcome is then told in a toast. */
  let hasLeft = false;
  onDestroy(() => (hasLeft = true));

  async function pay({ quote, pointsProblem }: PricedCart) {
    const details = draft.complete(needsAddress);
    if (pointsProblem) throw new InvalidValue('points', pointsProblem);
    const payment = await paymentStep?.choices();
    if (!payment) return false;
    isPaying = true;
    try {
      const checkout = await shop.cartCheckout();
      const request = { ...details, payment, expectedTotal: quote.total.toJSON().amount };
      const order = await askingAboutSecondPlan(notices, (secondPlan) => checkout.pay({ ...request, secondPlan }));
      if (!order) {
        isPaying = false;
        return false;
      }
      const showOrder = () => router.go(href(['order', order.id], { placed: 1 }), { replace: !hasLeft });
      if (hasLeft) notices.toast('Your order is placed.', { action: { label: 'View order', run: showOrder } });
      else showOrder();
    } catch (error) {
      isPaying = false;
      if (!hasLeft) throw error;
      notices.report(error);
      return false;
    }
    return true;
  }
</script>

{#if priced && offered}
  {const cart = $derived(priced)}
  {const options = $derived(offered)}
  <WithAside asideFirst>
    {#snippet aside()}<OrderSummary {cart} options={draft.pricing} ships={needsAddress} />{/snippet}
    <Form action={() => pay(cart)} class="stack loose" aria-label="Checkout">
      <ContactStep {draft} customer={cart.customer} {needsAddress} />
      {#if cart.requiresShipping}
        <DeliveryStep {draft} {handovers} chosen={handover} saved={cart.customer?.addresses ?? []} />
      {/if}
      <PaymentStep {draft} {cart} methods={options} bind:this={paymentStep} />
      {#snippet footer(busy)}
        <button class="button primary large" aria-disabled={busy}>
          <Icon name="lock" size={18} />
          {isPaying ? 'Paying…' : paymentStep?.buttonLabel()}
        </button>
      {/snippet}
    </Form>
  </WithAside>
{:else}
  <Loaded query={(priced ? methods : latest) as Live<unknown>} />
{/if}
