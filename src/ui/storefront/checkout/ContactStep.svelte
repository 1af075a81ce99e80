<script lang="ts">
  import type { Customer } from '../../../domain/customers/customer.ts';
  import Field from '../../components/Field.svelte';
  import { href } from '../../routing/route.ts';
  import type { CheckoutDraft } from './checkout-draft.svelte.ts';

  const { draft, customer, needsAddress }: { draft: CheckoutDraft; customer?: Customer; needsAddress: boolean } =
    $props();
</script>

<section class="stack">
  <div class="row between tight">
    <h2>Contact</h2>
    <a class="button small" href={href(['account'], { then: customer ? undefined : 'checkout' })}>
      {customer ? 'Not you?' : 'Use an account'}
    </a>
  </div>
  {#if customer}
    <p>Buying as <strong>{customer.email ?? customer.displayName}</strong></p>
  {:else}
    <Field
      label="Email"
      name="email"
      type="email"
      autocomplete="email"
      hint="You are buying as a guest. No account is needed."
      required
      bind:value={draft.email}
    />
  {/if}
  <div class="columns">
    <Field
      label="Full name"
      name="name"
      autocomplete="name"
      required={needsAddress}
      optional={!needsAddress}
      bind:value={draft.name}
    />
    <Field label="Phone" name="phone" type="tel" autocomplete="tel" optional bind:value={draft.phone} />
  </div>
</section>
