<!-- @component The accounts that payment codes pay into. Only those that suit the shop's currency are asked for. -->
<script lang="ts">
  import { Money } from '../../../domain/money/money.ts';
  import type { PayTo } from '../../../domain/payment-codes/pay-to.ts';
  import { paymentCodes } from '../../../domain/payment-codes/payment-codes.ts';
  import { readPayToField } from '../../../domain/payment-codes/revise-pay-to.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { explain } from '../../components/explain.ts';
  import Field from '../../components/Field.svelte';
  import PaymentCodes from '../../payment-codes/PaymentCodes.svelte';
  import type { SettingsEdits } from './settings-edits.svelte.ts';

  const WORDS: Record<keyof PayTo, { label: string; hint?: string }> = {
    iban: { label: 'IBAN', hint: 'It is printed on a request for payment. In euros, it gets a code too.' },
    bic: { label: 'BIC', hint: 'Needed for an account outside the EEA.' },
    pix: { label: 'Pix key', hint: 'CPF, CNPJ, email, phone with +55, or a random key.' },
    upi: { label: 'UPI ID', hint: 'Such as name@bank.' },
    name: { label: 'Account holder', hint: 'As the bank knows you. Empty for the shop’s name.' },
    city: { label: 'City' },
    link: { label: 'Payment link', hint: 'Your own payment page. {amount} and {reference} in it are filled in.' },
  };
  const ACCOUNT_FIELDS: Record<string, string[]> = { BRL: ['pix', 'city'], INR: ['upi'] };

  const { edits }: { edits: SettingsEdits } = $props();
  const saved = useSettings();
  const payTo = $derived(edits.value('payTo'));
  const asked = $derived([...(ACCOUNT_FIELDS[edits.text('currency')] ?? ['iban', 'bic']), 'name', 'link']);
  const names = $derived(
    (Object.keys(WORDS) as (keyof PayTo)[]).filter(
      (name) => asked.includes(name) || payTo[name] || saved().payTo[name],
    ),
  );
  const trial = $derived(paymentCodes(saved(), { amount: Money.of('1', saved().currency), reference: 'TEST' }));
  /** A field is not called wrong until the seller has left it once. From then on, its message follows each key. */
  const wasLeft = $state<Record<string, boolean>>({});

  function problemWith(name: keyof PayTo): string | undefined {
    try {
      readPayToField(name, payTo[name]);
    } catch (error) {
      return explain(error);
    }
  }
</script>

<p class="muted small">
  A customer who pays by bank transfer scans a code that holds the amount. Vitrine cannot see money arrive: you mark it
  received.
</p>
{#each names as name (name)}
  <Field
    {...WORDS[name]}
    name="payTo.{name}"
    spellcheck="false"
    autocapitalize={name === 'name' || name === 'city' ? 'words' : 'off'}
    error={wasLeft[name] ? problemWith(name) : undefined}
    onblur={() => (wasLeft[name] = payTo[name] !== '')}
    bind:value={() => payTo[name], (text = '') => edits.choose({ payTo: { ...payTo, [name]: text } })}
  />
{/each}
{#if trial.length > 0 && !edits.changes.payTo}
  <p class="notice small">
    Try it: this code asks for {Money.of('1', saved().currency).format()}. Check that the app shows you, then cancel.
  </p>
  <PaymentCodes codes={trial} />
{/if}
