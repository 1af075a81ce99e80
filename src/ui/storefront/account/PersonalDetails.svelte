<script lang="ts">
  import type { Customer } from '../../../domain/customers/customer.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';

  const { customer }: { customer: Customer } = $props();
  const shop = useShop();
  const notices = useNotices();
  // svelte-ignore state_referenced_locally
  const typed = $state({ name: customer.name ?? '', email: customer.email ?? '', phone: customer.phone ?? '' });

  async function save() {
    await (await shop.account()).updateDetails(typed);
    notices.toast('Your details are saved.');
  }
</script>

<Form action={save}>
  <h2>Your details</h2>
  <div class="columns">
    <Field label="Name" name="name" autocomplete="name" optional bind:value={typed.name} />
    <Field
      label="Email"
      name="email"
      type="email"
      autocomplete="email"
      required={Boolean(customer.email)}
      bind:value={typed.email}
    />
    <Field label="Phone" name="phone" type="tel" autocomplete="tel" optional bind:value={typed.phone} />
  </div>
  {#snippet footer()}<div><button class="button small">Save details</button></div>{/snippet}
</Form>
