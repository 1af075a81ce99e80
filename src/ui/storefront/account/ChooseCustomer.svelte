<script lang="ts">
  import { PinNeeded, type SellerPresent } from '../../../app/storefront/account.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import PinDialog from '../../lock/PinDialog.svelte';
  import { focusHeading } from '../../routing/arrival.ts';
  import { useRouter } from '../../routing/router.svelte.ts';

  const [shop, router] = [useShop(), useRouter()];
  let email = $state('');
  let name = $state('');
  let needsPin = $state(false);

  async function choose(seller?: SellerPresent) {
    try {
      await (await shop.account()).choose({ email, name }, seller);
    } catch (error) {
      if (!(error instanceof PinNeeded)) throw error;
      needsPin = true;
      return;
    }
    if (router.route.query.get('then') === 'checkout') router.go('#/checkout', { replace: true });
    else focusHeading();
  }
</script>

<section class="card stack">
  <h2>Open your account</h2>
  <p class="muted">Keep your addresses, and spend points and store credit. A new email starts a new account.</p>
  <Form action={choose}>
    <Field label="Email" name="email" type="email" autocomplete="email" required bind:value={email} />
    <Field label="Name" name="name" autocomplete="name" optional bind:value={name} />
    {#snippet footer()}<button class="button primary">Continue</button>{/snippet}
  </Form>
  <p class="muted small">There is no password, because the account stays on this device.</p>
</section>

{#if needsPin}
  <PinDialog onapproved={() => choose({ unlocked: true })} onclose={() => (needsPin = false)} />
{/if}
