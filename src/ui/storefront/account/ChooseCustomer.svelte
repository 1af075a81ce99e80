<script lang="ts">
  import { PinNeeded, type SellerPresent } from '../../../app/storefront/account.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { focusHeading } from '../../routing/arrival.ts';
  import { useRouter } from '../../routing/router.svelte.ts';

  const [shop, router, notices] = [useShop(), useRouter(), useNotices()];
  let email = $state('');
  let name = $state('');
  let needsPin = $state.raw<PinNeeded>();

  async function choose(seller?: SellerPresent) {
    needsPin = undefined;
    try {
      await (await shop.account()).choose({ email, name }, seller);
    } catch (error) {
      if (!(error instanceof PinNeeded)) throw error;
      needsPin = error;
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
  <Dialog title="The seller’s PIN is needed" onclose={() => (needsPin = undefined)}>
    <p>{needsPin.message}</p>
    <!--PIN-->
  </Dialog>
{/if}
