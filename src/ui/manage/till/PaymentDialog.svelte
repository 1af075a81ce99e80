<!-- @component Takes the money for a sale, whole or in parts. It knows no method by name: each says what it needs. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { OfferedMethod } from '../../../app/checkout/payment-choice.ts';
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';
  import { creditLeft, shareOf, stillDue, TillPayments, type PaymentPart } from '../../../app/till/till-payments.ts';
  import type { Money } from '../../../domain/money/money.ts';
  import type { PaymentDetails } from '../../../domain/payments/payment-method.ts';
  import { InvalidValue } from '../../../domain/shared/errors.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import { FormState, provideForm } from '../../components/form-state.svelte.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import CashAmounts from './CashAmounts.svelte';
  import MethodDetails from './MethodDetails.svelte';
  import PaymentParts from './PaymentParts.svelte';
  import { looksLikeBarcode } from './typing.ts';

  const { sale, onclose }: { sale: PricedTicket; onclose: () => void } = $props();
  const shop = useShop();
  const notices = useNotices();
  const form = provideForm(new FormState());
  const payments = async () => new TillPayments(await shop.salesContext());
  const methods = live(async () => (await payments()).methods());

  let parts = $state.raw<readonly PaymentPart[]>([]);
  /** What is typed for the next part. It is undefined while the rest is being paid in one go. */
  let typedShare = $state<string>();
  let needsDetails = $state.raw<OfferedMethod>();
  let body = $state<HTMLElement>();

  const due = $derived(stillDue(sale, parts));
  const credit = $derived(creditLeft(sale, parts));
  const share = (): Money => (typedShare === undefined ? due : shareOf(typedShare, due));

  /** Real methods come first. Store credit is offered only when there is some. */
  function besidesCash(offered: readonly OfferedMethod[]): OfferedMethod[] {
    const usable = offered.filter(({ inDrawer, needsCustomer }) => !inDrawer && !(needsCustomer && credit.isZero));
    return [...usable.filter(({ simulated }) => !simulated), ...usable.filter(({ simulated }) => simulated)];
  }

  function shareOrDue(): Money {
    try {
      return share();
    } catch {
      return due; // It is half typed. Paying says what is wrong with it.
    }
  }

  async function pay(method: OfferedMethod, details: PaymentDetails = {}) {
    const fieldNames = () => [...(body?.querySelectorAll('input') ?? [])].map(({ name }) => name);
    await form.submit(() => addPart(method, details), fieldNames);
    await tick();
    body?.querySelector<HTMLElement>('[aria-invalid="true"], [role="alert"]')?.focus();
  }

  async function addPart({ name, needsCustomer }: OfferedMethod, details: PaymentDetails) {
    const [charged, amount] = [sale, needsCustomer ? share().atMost(credit) : share()];
    const [earlier, isLast] = [parts, amount.equals(due)];
    await refuseBarcode(details.tendered);
    const part = await (await payments()).part({ ...details, method: name }, amount);
    if (isLast) return void (await (await payments()).charge(charged, [...earlier, part]));
    [parts, typedShare, needsDetails] = [[...earlier, part], undefined, undefined];
    notices.announce(`${part.label} takes ${amount}. ${due} is left to pay.`);
  }

  /** A scanner types into whatever has focus and presses Enter, which here would be a payment. */
  async function refuseBarcode(typed = '') {
    const mayBeCode = looksLikeBarcode(typed) || /[a-z]/i.test(typed);
    const isBarcode = /^\d{12,}$/.test(typed) || (mayBeCode && (await shop.browsing.scan(typed)));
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
    const message = 'The parts are not recorded until the whole sale is paid. Hand back whatever you have taken.';
    const question = { title: 'Stop this payment?', message, confirmLabel: 'Stop payment', danger: true };
    if (parts.length === 0 || (await notices.confirm(question))) onclose();
  }
</script>

<Dialog title="Payment" onclose={close}>
  <div bind:this={body} class="stack" aria-busy={form.busy}>
    <p class="due">
      <strong>{due.format()}</strong> <span class="muted">{parts.length ? 'left to pay' : 'to pay'}</span>
    </p>
    {#if parts.length > 0}<PaymentParts bind:parts />{/if}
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
            {#key parts}
              <CashAmounts label={method.label} due={shareOrDue()} onpay={(tendered) => pay(method, { tendered })} />
            {/key}
          {/each}
          <div class="methods" role="group" aria-label="Other ways to pay">
            {#each besidesCash(offered) as method (method.name)}
              <button
                type="button"
                class={['button', { simulated: method.simulated }]}
                onclick={() => (method.fields?.length ? (needsDetails = method) : pay(method))}
              >
                {method.label}
                {#if method.needsCustomer}<small>{credit.format()} available</small>{/if}
                {#if method.simulated}<small>simulated</small>{/if}
              </button>
            {/each}
          </div>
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

  .methods {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  .methods .button {
    flex: 1 1 45%;
    flex-direction: column;
    gap: 0;
    min-height: 3.375rem;
    padding-inline: var(--space-1);
    border-radius: var(--radius);
  }

  .methods .simulated {
    flex-basis: 20%;
    border-style: dashed;
  }

  small {
    color: var(--ink-soft);
    font-size: var(--text-xs);
    font-weight: 400;
  }
</style>
