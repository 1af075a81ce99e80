<!-- @component Takes the money for a sale, whole or in parts. It knows no method by name: each says what it needs. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { OfferedMethod } from '../../../app/checkout/payment-choice.ts';
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';
  import { splitOf, TillPayments } from '../../../app/till/till-payments.ts';
  import type { Money } from '../../../domain/money/money.ts';
  import type { PaymentDetails } from '../../../domain/payments/payment-method.ts';
  import { InvalidValue } from '../../../domain/shared/errors.ts';
  import type { PaymentPart } from '../../../domain/till/split-payment.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import { FormState, provideForm } from '../../components/form-state.svelte.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import CashAmounts from './CashAmounts.svelte';
  import MethodButtons from './MethodButtons.svelte';
  import MethodDetails from './MethodDetails.svelte';
  import PaymentParts from './PaymentParts.svelte';
  import { looksLikeBarcode } from './typing.ts';

  const { sale, onclose }: { sale: PricedTicket; onclose: () => void } = $props();
  const shop = useShop();
  const notices = useNotices();
  const form = provideForm(new FormState());
  const payments = new TillPayments(shop.context);
  const methods = live(() => payments.methods());

  /** What is typed for the next part. It is undefined while the rest is being paid in one go. */
  let typedShare = $state<string>();
  let needsDetails = $state.raw<OfferedMethod>();
  let body = $state<HTMLElement>();

  const split = $derived(splitOf(sale));
  const { due, parts } = $derived(split);

  function shareOrDue(): Money {
    try {
      return split.share(typedShare);
    } catch {
      return due; // It is half typed. Paying says what is wrong with it.
    }
  }

  async function pay(method: OfferedMethod, details: PaymentDetails = {}) {
    const fieldNames = () => [...(body?.querySelectorAll('input') ?? [])].map(({ name }) => name);
    await form.submit(() => take(method, details), fieldNames);
    await tick();
    body?.querySelector<HTMLElement>('[aria-invalid="true"], [role="alert"]')?.focus();
  }

  async function take({ name }: OfferedMethod, details: PaymentDetails) {
    const [seen, share] = [sale, typedShare];
    await refuseBarcode(details.tendered);
    const { label, amount, stillDue, order } = await payments.take(seen, { ...details, method: name }, share);
    if (order) return;
    [typedShare, needsDetails] = [undefined, undefined];
    notices.announce(`${label} takes ${amount}. ${stillDue} is left to pay.`);
  }

  function choose(method: OfferedMethod) {
    if (method.fields?.length) needsDetails = method;
    else void pay(method);
  }

  const remove = (unwanted: readonly PaymentPart[]) => notices.attempt(() => payments.remove(sale, unwanted));

  /** A scanner types into whatever has focus and presses Enter, which here would be a payment. */
  async function refuseBarcode(typed = '') {
    const mayBeCode = looksLikeBarcode(typed) || /[a-z]/i.test(typed);
    const isBarcode = /^\d{12,}$/.test(typed) || (mayBeCode && (await shop.browsing.scan(typed)).length > 0);
    if (isBarcode) throw new InvalidValue('tendered', 'That is a barcode. Close this to scan more.');
  }

  async function toggleSplit() {
    typedShare = typedShare === undefined ? due.share(1, 2).toJSON().amount : undefined;
    await tick();
    const field = body?.querySelector<HTMLInputElement>('[name="share"]');
    field?.focus();
    field?.select();
  }

  async function close() {
    if (form.busy) return;
    if (parts.length === 0) return onclose();
    const message = 'No part is charged until the whole sale is paid. Hand back whatever you have taken.';
    const question = { title: 'Stop this payment?', message, confirmLabel: 'Stop payment', danger: true };
    if ((await notices.confirm(question)) && (await remove(parts))) onclose();
  }
</script>

<Dialog title="Payment" onclose={close}>
  <div bind:this={body} class="stack" aria-busy={form.busy}>
    <p class="due">
      <strong>{due.format()}</strong> <span class="muted">{parts.length ? 'left to pay' : 'to pay'}</span>
    </p>
    {#if parts.length > 0}
      <PaymentParts
        {split}
        hasLostDetails={(part) => payments.hasLostDetails(part)}
        onremove={(part) => form.busy || remove([part])}
      />
    {/if}
    {#if typedShare !== undefined}
      <Field label="Amount of this part" name="share" inputmode="decimal" autocomplete="off" bind:value={typedShare} />
    {/if}
    {#if form.problem}<p class="notice bad" role="alert" tabindex="-1">{form.problem}</p>{/if}
    {#if needsDetails}
      {const method = $derived(needsDetails)}
      <MethodDetails {method} onpay={(details) => pay(method, details)} onback={() => (needsDetails = undefined)} />
    {:else}
      <Loaded query={methods}>
        {#snippet children(offered)}
          {#each offered.filter(({ inDrawer }) => inDrawer) as method (method.name)}
            {#key parts.length}
              <CashAmounts label={method.label} due={shareOrDue()} onpay={(tendered) => pay(method, { tendered })} />
            {/key}
          {/each}
          <MethodButtons {offered} {split} onchoose={choose} />
        {/snippet}
      </Loaded>
      {#if !due.isZero}
        <button type="button" class="button quiet" onclick={toggleSplit}>
          {typedShare === undefined ? 'Split payment' : 'Do not split'}
        </button>
      {/if}
    {/if}
    <p class="visually-hidden" role="status">{form.busy ? 'Taking the payment…' : ''}</p>
  </div>
</Dialog>

<style>
  [aria-busy='true'] {
    opacity: 0.55;
    cursor: progress;
    transition: opacity 200ms 300ms;
  }

  .due strong {
    font-family: var(--font-display);
    font-size: 2.5rem;
    font-weight: 460;
    line-height: 1;
  }
</style>
