<!-- @component Takes the money for the sale on the till. Closing it keeps the parts that were entered. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { PaymentChoice } from '../../../app/checkout/payment-choice.ts';
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';
  import { splitOf, type SaleToPay, type TillPayments } from '../../../app/till/till-payments.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import type { PaymentPart } from '../../../domain/till/split-payment.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { FormState } from '../../components/form-state.svelte.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { askingAboutSecondPlan } from '../../components/second-plan.ts';
  import ExchangeBalance from './ExchangeBalance.svelte';
  import { useFeatures } from './features.ts';
  import { whatToHandBack } from './hand-back.ts';
  import PaymentChooser from './PaymentChooser.svelte';
  import PaymentParts from './PaymentParts.svelte';
  import TipChoice from './TipChoice.svelte';

  interface Props {
    sale: PricedTicket;
    payments: TillPayments;
    onsold: (order: Order) => void;
    onclose: () => void;
  }

  const { sale, payments, onsold, onclose }: Props = $props();
  const has = useFeatures();
  const notices = useNotices();
  const form = new FormState();
  const methods = live(() => payments.methods());

  /** The last part is saved just before the order is made. The dialog does not show that moment. */
  let beingPaid = $state.raw<PricedTicket>();
  const shown = $derived(beingPaid ?? sale);
  const split = $derived(splitOf(shown));
  const { parts, change } = $derived(split);
  const { exchange } = $derived(shown.ticket.state);

  /** A second plan is asked about once, and not for every part. */
  let secondPlan = false;
  function withConsent<Result>(seen: PricedTicket, work: (sale: SaleToPay) => Promise<Result>) {
    return askingAboutSecondPlan(notices, (hasAgreed) => work({ ...seen, secondPlan: (secondPlan ||= hasAgreed) }));
  }

  async function pay(choice: PaymentChoice, typedShare?: string) {
    beingPaid = shown;
    try {
      const taken = await withConsent(beingPaid, (seen) => payments.take(seen, choice, typedShare));
      if (taken?.order) return onsold(taken.order);
      if (taken) notices.announce(`${taken.label} takes ${taken.amount}. ${taken.stillDue} is left to pay.`);
    } catch (error) {
      beingPaid = undefined;
      throw error;
    }
    beingPaid = undefined;
  }

  const finish = () =>
    form.submit(
      () => withConsent(sale, (seen) => payments.finish(seen)),
      () => [],
    );

  async function remove(unwanted: readonly PaymentPart[], title: string, confirmLabel: string): Promise<boolean> {
    if (form.busy) return false;
    const seen = sale;
    const message = whatToHandBack(unwanted, seen.quote.total.currency);
    if (message && !(await notices.confirm({ title, message, confirmLabel, danger: true }))) return false;
    return notices.attempt(() => payments.remove(seen, unwanted));
  }

  // A question about this payment must not outlive it, as it would after Back.
  onDestroy(() => notices.question?.answer(false));

  async function stop() {
    if (await remove(parts, 'Stop this payment?', 'Stop payment')) onclose();
  }
</script>

<Dialog title="Payment" {onclose}>
  {#if exchange && shown.bill.toPay.isZero && parts.length === 0}
    {#each shown.warnings as warning (warning)}<p class="notice warn">{warning}</p>{/each}
    {#if !shown.bill.tip.isZero}<TipChoice sale={shown} />{/if}
    <ExchangeBalance sale={shown} {exchange} onfinish={() => withConsent(sale, (seen) => payments.finish(seen))} />
  {:else}
    <Loaded query={methods}>
      {#snippet children(offered)}
        <PaymentChooser {form} {split} {offered} isPartlyPaid={parts.length > 0} onpay={pay}>
          {#each shown.warnings as warning (warning)}<p class="notice warn">{warning}</p>{/each}
          {#if !change.isZero}<p class="notice ok" role="status">
              <strong>{change.format()} change</strong> so far
            </p>{/if}
          {#if exchange}<p class="muted small">After {shown.bill.credit.format()} for what is coming back.</p>{/if}
          {#if has('tips') || !shown.bill.tip.isZero}<TipChoice sale={shown} />{/if}
          {#if parts.length > 0}
            <PaymentParts
              {split}
              hasLostDetails={(part) => payments.hasLostDetails(part)}
              onremove={(part) => remove([part], 'Hand this part back?', 'It is handed back')}
            />
          {/if}
          {#snippet covered()}
            {#if split.isComplete}
              <button type="button" class="button primary large" onclick={finish}>Finish the sale</button>
            {:else}
              <p class="notice warn">The parts are {split.excess.format()} above the total. Hand one back.</p>
            {/if}
          {/snippet}
        </PaymentChooser>
        {#if parts.length > 0}<button type="button" class="button quiet stop" onclick={stop}>Stop payment</button>{/if}
      {/snippet}
    </Loaded>
  {/if}
</Dialog>

<style>
  .stop {
    margin-top: calc(-1 * var(--space-4));
    color: var(--bad);
  }
</style>
