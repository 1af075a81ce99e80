<!-- @component Cash in one tap: the exact amount or a likely note. Any other amount can be typed. -->
<script lang="ts">
  import type { Money } from '../../../domain/money/money.ts';
  import { CashPayment } from '../../../domain/payments/cash-payment.ts';
  import { quickAmounts } from '../../../domain/till/quick-amounts.ts';
  import Field from '../../components/Field.svelte';
  import { isLooseCharacter } from './scans.ts';

  interface Props {
    label: string;
    due: Money;
    /** Cash rounding has made `due` differ from the amount on the sheet. */
    isRounded: boolean;
    isLeading: boolean;
    takesFocus: boolean;
    onpay: (tendered?: string) => void;
  }

  const { label, due, isRounded, isLeading, takesFocus, onpay }: Props = $props();
  let typed = $state('');
  let form = $state<HTMLFormElement>();

  const change = $derived.by(() => {
    try {
      return typed.trim() ? new CashPayment({ tendered: typed }).changeFrom(due) : undefined;
    } catch {
      return undefined; // It is half typed. Paying says what is wrong with it.
    }
  });

  function submit(event: SubmitEvent) {
    event.preventDefault();
    onpay(typed);
  }

  function typeIntoField(event: KeyboardEvent) {
    const isOnTop = event.target instanceof Element && event.target.closest('dialog') === form?.closest('dialog');
    if (isLooseCharacter(event) && (isOnTop || event.target === document.body)) form?.querySelector('input')?.focus();
  }
</script>

<svelte:window onkeydown={typeIntoField} />

<form bind:this={form} class="stack tight" novalidate aria-label={label} onsubmit={submit}>
  <div class="amounts">
    <button
      type="button"
      class={['button exact', { primary: isLeading }]}
      {@attach (button) => void (takesFocus && button.focus({ preventScroll: true }))}
      onclick={() => onpay()}
    >
      Exact {label.toLowerCase()}{isRounded ? `, rounded to ${due}` : ''}
    </button>
    {#each quickAmounts(due) as amount (amount.minorUnits)}
      <button type="button" class="button" onclick={() => onpay(amount.toJSON().amount)}>
        <span class="visually-hidden">{label}</span>
        {amount.format()}
      </button>
    {/each}
  </div>
  <Field
    label="Other amount handed over"
    name="tendered"
    inputmode="decimal"
    autocomplete="off"
    hint={change && `Change: ${change}`}
    bind:value={typed}
  >
    {#snippet after()}<button class="button" disabled={!typed.trim()}>Take {label.toLowerCase()}</button>{/snippet}
  </Field>
</form>

<style>
  .amounts {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  .button {
    border-radius: var(--radius);
  }

  .amounts .button {
    flex: 1;
    min-width: fit-content;
    min-height: 3.375rem;
    padding-inline: var(--space-1);
    font-size: 1rem;
  }

  .amounts .exact {
    flex-basis: 100%;
  }
</style>
