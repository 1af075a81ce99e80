<!-- @component The object inspector: a choice among the shop's live objects. -->
<script lang="ts">
  import { live, observe } from '../../../ui/bridge/live.svelte.ts';
  import { useShop } from '../../../ui/bridge/shop-context.ts';
  import EmptyState from '../../../ui/components/EmptyState.svelte';
  import Field from '../../../ui/components/Field.svelte';
  import Loaded from '../../../ui/components/Loaded.svelte';
  import { useRouter } from '../../../ui/routing/router.svelte.ts';
  import { recorder } from '../recorder.ts';
  import ObjectView from './ObjectView.svelte';
  import { findSubjects } from './subjects.ts';

  const KINDS = { cart: 'Cart', customer: 'Customer', order: 'Order', product: 'Product' };

  const router = useRouter();
  const skuInView = $derived(router.route.segments[0] === 'product' ? router.route.segments[1] : undefined);
  const shopping = observe(useShop().shopping);
  const subjects = live((shop) => {
    shopping(); // Read here, so that a change of cart or shopper asks again.
    return recorder.ignore(() => findSubjects(shop, skuInView));
  });
  const products = $derived(subjects.value?.products ?? []);

  let kind = $state<keyof typeof KINDS>('cart');
  let chosenSku = $state<string>();
  const product = $derived(products.find(({ object }) => object.sku === chosenSku) ?? products[0]);
  const subject = $derived(kind === 'product' ? product : subjects.value?.[kind]);
</script>

<div class="stack">
  <div class="chips" role="radiogroup" aria-label="Object to inspect">
    {#each Object.entries(KINDS) as [value, label] (value)}
      <label class="chip"><input type="radio" name="xray-subject" {value} bind:group={kind} />{label}</label>
    {/each}
  </div>
  {#if kind === 'product' && product}
    <Field
      label="Which product"
      name="product"
      options={products.map(({ object }) => ({ value: object.sku, label: object.name }))}
      bind:value={() => product.object.sku, (sku) => (chosenSku = sku)}
    />
  {/if}
  <Loaded query={subjects}>
    {#snippet children({ currency })}
      {#if subject}
        {#key kind === 'product' ? product?.object.sku : kind}
          <ObjectView {subject} supplies={{ currency, products: products.map(({ object }) => object) }} />
        {/key}
      {:else if kind === 'order'}
        <EmptyState icon="receipt" level={3} title="No order yet" text="Buy something, and its Order will be here." />
      {:else}
        <EmptyState icon="box" level={3} title="No products yet" text="This shop has nothing on its shelves." />
      {/if}
    {/snippet}
  </Loaded>
</div>

<style>
  .stack {
    padding: var(--space-3) var(--space-4) var(--space-5);
  }
</style>
