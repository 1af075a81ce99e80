<script lang="ts">
  import type { CartLine } from '../../../domain/cart/cart-line.ts';
  import { isolated } from '../../../domain/text/text-direction.ts';
  import { live, observe } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PageHeader from '../../components/PageHeader.svelte';
  import Totals from '../../components/Totals.svelte';
  import { focusHeading } from '../../routing/arrival.ts';
  import WithAside from '../frame/WithAside.svelte';
  import CartRow from './CartRow.svelte';
  import CodeForm from './CodeForm.svelte';

  const shop = useShop();
  const notices = useNotices();
  const shopping = observe(shop.shopping);
  const history = observe(shop.shopping.history);
  const cart = observe(shop.shopping.cart);
  const lines = $derived([...cart()]);
  const summary = live(async (shop) => {
    shopping(); // Read here, so that a change of cart or shopper asks again.
    return (await shop.cartCheckout()).summary();
  });

  async function edit(change: () => Promise<void>) {
    if (await notices.attempt(change)) notices.announce(`Your cart: ${cart()}`);
  }

  const undo = () => edit(() => history().undo());
  const redo = () => edit(() => history().redo());

  function setQuantity(line: CartLine, quantity: number) {
    return quantity > 0 ? edit(() => shopping().setQuantity(line.product, quantity, line.choices)) : remove(line);
  }

  async function remove(line: CartLine) {
    const position = lines.indexOf(line);
    if (!(await notices.attempt(() => shopping().setQuantity(line.product, 0, line.choices)))) return;
    const putBack = () => edit(() => shopping().putBack(line, position));
    notices.toast(`Removed ${isolated(line.product.name)}.`, { action: { label: 'Put back', run: putBack } });
    // The button that had focus has gone with its line.
    focusHeading({ preventScroll: true });
  }
</script>

<PageHeader title="Your cart">
  {#if history().canUndo || history().canRedo}
    <button class="button quiet small" aria-disabled={!history().canUndo} onclick={undo}>
      <Icon name="undo" size={18} /> Undo
    </button>
    <button class="button quiet small" aria-disabled={!history().canRedo} onclick={redo}>
      <Icon name="redo" size={18} /> Redo
    </button>
  {/if}
</PageHeader>

{#if lines.length === 0}
  <EmptyState icon="bag" title="Your cart is empty" text="What you add stays here, even if you close the page.">
    <a class="button primary" href="#/">Browse the shop</a>
  </EmptyState>
{:else}
  <WithAside>
    <ul class="list" aria-label="In your cart">
      {#each lines as line (line.id)}
        <CartRow {line} summary={summary.value} onchange={(quantity) => setQuantity(line, quantity)} />
      {/each}
    </ul>
    {#snippet aside()}
      <section class="card stack">
        <h2>Summary</h2>
        <Loaded query={summary}>
          {#snippet children({ quote, codeProblem, lineProblems })}
            <CodeForm {quote} problem={codeProblem} />
            <Totals {quote} ships={cart().requiresShipping} />
            {#if lineProblems.size > 0}
              <p class="notice warn">Change or remove the marked items to check out.</p>
            {:else}
              <a class="button primary large" href="#/checkout">Check out <Icon name="arrow-right" /></a>
            {/if}
          {/snippet}
        </Loaded>
        <a class="button quiet" href="#/">Keep shopping</a>
      </section>
    {/snippet}
  </WithAside>
{/if}

<style>
  ul {
    border-block: 1px solid var(--line);
  }
</style>
