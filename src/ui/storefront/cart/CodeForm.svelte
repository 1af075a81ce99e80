<!-- @component Takes a discount code, and says why when one does not apply. -->
<script lang="ts">
  import type { CartOptions } from '../../../app/storefront/cart-checkout.ts';
  import type { Quote } from '../../../domain/pricing/quote.ts';
  import { observe } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';

  const { quote, problem, options }: { quote: Quote; problem?: string; options?: CartOptions } = $props();
  const shop = useShop();
  const notices = useNotices();
  const shopping = observe(shop.shopping);
  const code = $derived(shopping().code);
  let typed = $state('');

  async function apply() {
    await (await shop.cartCheckout()).applyCode(typed, options);
    typed = '';
    notices.announce(`The code ${code} is applied.`);
  }

  async function remove() {
    await (await shop.cartCheckout()).removeCode();
    notices.announce('The code is removed.');
  }
</script>

<Form action={apply} class="stack tight">
  <Field label="Discount code" name="code" autocomplete="off" autocapitalize="characters" bind:value={typed}>
    {#snippet after()}<button class="button">Apply</button>{/snippet}
  </Field>
  {#if code}
    <div>
      <button type="button" class="chip" aria-label="Remove code {code}" onclick={() => notices.attempt(remove)}>
        <Icon name="tag" size={16} />
        {code}
        <Icon name="close" size={14} />
      </button>
    </div>
    {#if problem}
      <p class="notice warn" role="status">{problem}</p>
    {:else if quote.offer && quote.offer.code !== code}
      <p class="muted small">The shop’s own offer saves you more, so it is used in place of the code.</p>
    {/if}
  {/if}
</Form>
