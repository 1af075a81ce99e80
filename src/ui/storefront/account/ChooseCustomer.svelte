<script lang="ts">
  import { SellerNeeded, type SellerPresent } from '../../../app/storefront/account.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import PinDialog from '../../lock/PinDialog.svelte';
  import { lockOf } from '../../lock/shop-lock.ts';
  import { focusHeading } from '../../routing/arrival.ts';
  import { useRouter } from '../../routing/router.svelte.ts';

  const [shop, router] = [useShop(), useRouter()];
  const lockState = live(() => lockOf(shop).state());
  let email = $state('');
  let name = $state('');
  let needsPin = $state(false);

  async function choose(seller?: SellerPresent) {
    try {
      await (await shop.account()).choose({ email, name }, seller);
    } catch (error) {
      if (!(error instanceof SellerNeeded)) throw error;
      needsPin = true;
      return false;
    }
    if (router.route.query.get('then') === 'checkout') router.go('#/checkout', { replace: true });
    else focusHeading();
    return true;
  }
</script>

<section class="card stack">
  <h2>Open your account</h2>
  <p class="muted">An account keeps your addresses, and lets you spend points and store credit.</p>
  {#if lockState.value === 'no-pin' && shop.kind === 'own'}
    <p>Ask the seller to open yours. You can buy without one.</p>
  {:else if lockState.value}
    <Form action={choose}>
      <Field label="Email" name="email" type="email" autocomplete="email" required bind:value={email} />
      <Field label="Name" name="name" autocomplete="name" optional bind:value={name} />
      {#snippet footer()}<button class="button primary">Continue</button>{/snippet}
    </Form>
    <p class="muted small">
      A new email starts a new account.
      {lockState.value === 'no-pin'
        ? 'This shop is invented, so there is no password.'
        : 'The seller opens it for you.'}
    </p>
  {/if}
</section>

{#if needsPin}
  <PinDialog onapproved={() => choose({ unlocked: true })} onclose={() => (needsPin = false)} />
{/if}
