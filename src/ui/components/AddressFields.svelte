<!-- @component The fields of an address, named as the domain names them, so that its refusals land beside them. -->
<script lang="ts">
  import { countryOptions } from './countries.ts';
  import Field from './Field.svelte';
  import type { TypedAddress } from './typed-address.ts';

  let { address = $bindable() }: { address: TypedAddress } = $props();
  const known = countryOptions();
  const countries = $derived(
    known.some(({ value }) => value === address.country) ? known : [address.country, ...known],
  );
</script>

<div class="stack" data-draft="whole">
  <Field
    label="Country"
    name="country"
    autocomplete="shipping country"
    options={countries}
    bind:value={address.country}
  />
  <Field
    label="Street address"
    name="line1"
    autocomplete="shipping address-line1"
    required
    bind:value={address.line1}
  />
  <Field
    label="Flat, suite or floor"
    name="line2"
    autocomplete="shipping address-line2"
    optional
    bind:value={address.line2}
  />
  <div class="columns">
    <Field label="Town or city" name="city" autocomplete="shipping address-level2" required bind:value={address.city} />
    <Field label="State" name="state" autocomplete="shipping address-level1" optional bind:value={address.state} />
    <Field
      label="Postcode"
      name="postcode"
      autocomplete="shipping postal-code"
      optional
      bind:value={address.postcode}
    />
  </div>
</div>

<style>
  .columns {
    --column: 9rem;
  }
</style>
