<!-- @component Whatever a payment method says it needs typed. It knows no method by name, so a new one needs no change here. -->
<script lang="ts">
  import type { PaymentDetails } from '../../domain/payments/payment-method.ts';
  import type { PaymentOption } from '../../domain/payments/payment-methods.ts';
  import Field from './Field.svelte';
  import { useForm } from './form-state.svelte.ts';

  let { option, details = $bindable() }: { option: PaymentOption; details: PaymentDetails } = $props();
  const form = useForm();
  const typedFields = $derived(option.fields?.filter(({ choices }) => !choices) ?? []);

  function fillIn(sample: PaymentDetails) {
    details = { ...sample };
    if (form) for (const name of Object.keys(sample)) form.fieldErrors[`payment.${name}`] = undefined;
  }
</script>

{#if option.hint}<p class="muted small">{option.hint}</p>{/if}
{#if typedFields.length > 0}
  <div class="columns" data-draft="off">
    {#each typedFields as { name, label, placeholder, autocomplete, inputMode } (name)}
      <Field
        {label}
        name="payment.{name}"
        {placeholder}
        autocomplete={(autocomplete ?? 'off') as AutoFill}
        inputmode={inputMode}
        bind:value={() => details[name] ?? '', (text) => (details = { ...details, [name]: text })}
      />
    {/each}
  </div>
{/if}
{#if option.samples?.length}
  <div class="row tight" role="group" aria-label="Test details">
    <span class="muted small">Fill in one that:</span>
    {#each option.samples as sample (sample.label)}
      <button type="button" class="chip" onclick={() => fillIn(sample.details)}>{sample.label}</button>
    {/each}
  </div>
{/if}
{#if option.simulated}<p class="muted small">This method is simulated: no real money moves.</p>{/if}

<style>
  .columns {
    grid-template-columns: 1fr 1fr;
  }

  .columns > :global(:first-child) {
    grid-column: 1 / -1;
  }
</style>
