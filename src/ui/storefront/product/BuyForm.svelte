<script lang="ts">
  import { lineRulesOf } from '../../../app/checkout/line-rules.ts';
  import type { StockedItem } from '../../../app/storefront/browsing.ts';
  import { CartLine } from '../../../domain/cart/cart-line.ts';
  import { fullName } from '../../../domain/modifiers/modifier-set.ts';
  import { InvalidValue } from '../../../domain/shared/errors.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import QuantityStepper from '../../components/QuantityStepper.svelte';
  import { useAddToCart } from '../cart/add-to-cart.ts';
  import ModifierPicker from './ModifierPicker.svelte';

  const { item }: { item: StockedItem } = $props();
  const shop = useShop();
  const addToCart = useAddToCart();
  let quantity = $state(1);
  let picked = $state<string[]>([]);
  let typedMeasure = $state('');

  const { product, available, stockState } = $derived(item);
  const { soldBy, openPrice, oneOff } = $derived(product.presentation);
  const rules = live(({ context }) => lineRulesOf(context.store, product.sku));
  const sets = $derived(rules.value?.modifierSets ?? []);
  const isCounted = $derived(product.isSoldInQuantity && !soldBy && !(oneOff && available === 1));
  const canBuy = $derived(product.isForSale && !openPrice && stockState !== 'sold-out');
  const [tone, words] = $derived(
    {
      'in-stock': ['ok', product.isSoldInQuantity ? 'In stock' : 'Available at once'],
      low: ['warn', `Only ${available}${soldBy ? ` ${soldBy}` : ''} left`],
      'back-order': ['info', 'On back-order: it ships when stock arrives'],
      'sold-out': ['bad', 'Sold out'],
    }[stockState],
  );

  // What was picked for one variant stays for the next, as far as that one offers it.
  const offered = $derived(sets.flatMap(({ choices }) => choices.map(fullName)));
  const wanted = $derived({
    modifiers: picked.filter((name) => offered.includes(name)),
    measure: soldBy && typedMeasure,
  });

  /** Absent until what is chosen would be accepted. */
  const cost = $derived.by(() => {
    if (!rules.value?.needsAsking) return undefined;
    try {
      return new CartLine(product, isCounted ? quantity : 1, rules.value.choose(wanted)).total;
    } catch (error) {
      if (error instanceof InvalidValue) return undefined;
      throw error;
    }
  });

  async function add() {
    const choices = (await lineRulesOf(shop.context.store, product.sku))?.choose(wanted);
    await addToCart(product, isCounted ? quantity : 1, choices);
  }
</script>

<Form action={add} draft={false}>
  {#if canBuy && sets.length > 0}<ModifierPicker {sets} bind:picked />{/if}
  {#if canBuy && soldBy}
    <Field
      label="How much, in {soldBy}"
      name="measure"
      inputmode="decimal"
      autocomplete="off"
      bind:value={typedMeasure}
    />
  {/if}
  {#if openPrice}<p class="muted small">This is sold in person only.</p>
  {:else if product.isForSale}<p class="stock small {tone}" role="status">{words}</p>{/if}
  <div class="row">
    {#if canBuy && isCounted}
      <QuantityStepper value={quantity} of={product.name} min={1} onchange={(wanted) => (quantity = wanted)} />
    {/if}
    <button class="button primary large" disabled={!canBuy}>
      {canBuy ? 'Add to cart' : 'Not available'}{#if canBuy && cost}<span class="num">{cost.format()}</span>{/if}
    </button>
  </div>
</Form>

<style>
  .stock {
    color: var(--tone);
    font-weight: var(--weight-medium);
  }

  .stock::before {
    content: '';
    display: inline-block;
    width: 0.5rem;
    height: 0.5rem;
    margin-right: var(--space-2);
    border-radius: 50%;
    background: currentColor;
  }

  .row {
    align-items: stretch;
  }

  button {
    flex: 1 0 auto;
    /* Narrow, so that the button stays beside the stepper when a price appears on it. */
    padding-inline: var(--space-3);
  }
</style>
