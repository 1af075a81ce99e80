<script lang="ts">
  import Field from '../components/Field.svelte';
  import Form from '../components/Form.svelte';

  const { action, submitLabel }: { action: (pin: string) => Promise<void>; submitLabel: string } = $props();
  let pin = $state('');
</script>

<!-- A wrong PIN is cleared, unlike other refused input: its digits cannot be seen, so they cannot be corrected. -->
<Form action={() => action(pin).finally(() => (pin = ''))} autocomplete="off">
  <Field
    label="PIN"
    name="pin"
    type="password"
    inputmode="numeric"
    autocomplete="off"
    maxlength={12}
    bind:value={pin}
    {@attach (input) => input.focus()}
  />
  {#snippet footer(busy)}<button class="button primary">{busy ? 'Checking…' : submitLabel}</button>{/snippet}
</Form>
