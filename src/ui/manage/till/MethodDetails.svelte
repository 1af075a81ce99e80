<!-- @component Asks for whatever a payment method says it needs. A field with choices is answered by the button that pays. -->
<script lang="ts">
  import type { OfferedMethod } from '../../../app/checkout/payment-choice.ts';
  import type { PaymentDetails } from '../../../domain/payments/payment-method.ts';
  import PaymentFields from '../../components/PaymentFields.svelte';

  interface Props {
    method: OfferedMethod;
    onpay: (details: PaymentDetails) => void;
    onback: () => void;
  }

  const { method, onpay, onback }: Props = $props();
  let details = $state.raw<PaymentDetails>({});
  const question = $derived(method.fields?.find(({ choices }) => choices));

  function submit(event: SubmitEvent) {
    event.preventDefault();
    const answer = event.submitter?.getAttribute('value') ?? undefined;
    onpay(question ? { ...details, [question.name]: answer } : details);
  }

  const focusFirst = (form: HTMLElement) => form.querySelector<HTMLElement>('input, button')?.focus();
</script>

<form class="stack" novalidate onsubmit={submit} {@attach focusFirst}>
  <h3>{method.label}</h3>
  <PaymentFields option={method} bind:details />
  {#if question}<p>{question.label}</p>{/if}
  {#each question?.choices ?? [{ value: '', label: 'Pay' }] as { value, label }, index (value)}
    <button class={['button', index === 0 && 'primary large']} {value}>{label}</button>
  {/each}
  <button type="button" class="button quiet" onclick={onback}>Pay another way</button>
</form>
