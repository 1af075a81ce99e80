<script lang="ts">
  import type { ContactDetails } from '../../../app/office/customer-desk.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';

  interface Props {
    details?: Partial<ContactDetails>;
    action: (details: ContactDetails) => unknown;
    submitLabel: string;
  }

  const { details, action, submitLabel }: Props = $props();
  // svelte-ignore state_referenced_locally
  const typed = $state({ name: details?.name ?? '', email: details?.email ?? '', phone: details?.phone ?? '' });
</script>

<Form action={() => action({ ...typed })} autocomplete="off">
  <Field label="Name" name="name" bind:value={typed.name} {@attach (input) => input.focus()} />
  <Field label="Email" name="email" type="email" optional bind:value={typed.email} />
  <Field label="Phone" name="phone" type="tel" optional bind:value={typed.phone} />
  {#snippet footer()}<button class="button primary">{submitLabel}</button>{/snippet}
</Form>
