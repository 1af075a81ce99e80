<!-- @component Offers every method in the shop's registry. It knows none by name, so a new one appears by itself. -->
<script lang="ts">
  import type { OfferedMethod, PaymentChoice } from '../../../app/checkout/payment-choice.ts';
  import { CreditFirstPayment } from '../../../app/storefront/credit-first-payment.ts';
  import type { PaymentDetails } from '../../../domain/payments/payment-method.ts';
  import type { PaymentField } from '../../../domain/payments/payment-methods.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import Field from '../../components/Field.svelte';
  import PaymentFields from '../../components/PaymentFields.svelte';
  import type { CheckoutDraft } from './checkout-draft.svelte.ts';
  import PaymentQuestion from './PaymentQuestion.svelte';
  import type { PricedCart } from './priced-cart.ts';

  const { draft, cart, methods }: { draft: CheckoutDraft; cart: PricedCart; methods: OfferedMethod[] } = $props();
  let chosenName = $state<string>();
  let details: PaymentDetails = $state({});
  let question = $state.raw<{ field: PaymentField; answer: (value?: string) => void }>();

  const points = $derived(cart.customer?.points.balance ?? 0);
  const credit = $derived(cart.customer?.credit.balance);
  /** Store credit is offered apart, because it may pay only a part. */
  const creditMethod = $derived(
    credit?.isZero === false ? methods.find(({ spendsCredit }) => spendsCredit) : undefined,
  );
  const others = $derived(methods.filter(({ spendsCredit }) => !spendsCredit));
  const chosen = $derived(others.find(({ name }) => name === chosenName) ?? others[0]);
  const split = $derived(
    new CreditFirstPayment({
      total: cart.quote.total,
      renews: cart.lines.some(({ product }) => product.renews),
      credit: draft.usesCredit && creditMethod && credit ? { method: creditMethod.name, balance: credit } : undefined,
    }),
  );
  const { fromCredit, rest, needsMethod } = $derived(split);

  /** Names what the chosen method will be asked for. Where credit covers everything, that is what credit pays. */
  export function buttonLabel(): string {
    if (cart.quote.total.isZero || (needsMethod && chosen?.onCollection)) return 'Place order';
    return `Pay ${rest.isZero ? cart.quote.total : rest}`;
  }

  /** How the order is to be paid, once the method's own questions are answered. Nothing, if one was not. */
  export async function choices(): Promise<PaymentChoice[] | undefined> {
    if (!chosen || !needsMethod) return split.choices();
    const answers = { ...details };
    for (const field of chosen.fields?.filter((one) => one.choices) ?? []) {
      answers[field.name] = await new Promise((answer) => (question = { field, answer }));
      question = undefined;
      if (answers[field.name] === undefined) return undefined;
    }
    return split.choices({ method: chosen.name, details: answers });
  }

  function choose(name: string) {
    chosenName = name;
    details = {};
  }

  function spendPoints(isTicked: boolean) {
    draft.usesPoints = isTicked;
    draft.points = String(points);
  }
</script>

<section class="stack">
  <h2 id="payment">Payment</h2>
  {#if points > 0 || draft.usesPoints || creditMethod}
    <div class="card stack tight">
      {#if points > 0 || draft.usesPoints}
        <Checkbox
          label="Spend points (you have {points.toLocaleString()})"
          bind:checked={() => draft.usesPoints, spendPoints}
        />
        {#if draft.usesPoints}
          <Field
            label="Points to spend"
            name="points"
            inputmode="numeric"
            error={cart.pointsProblem}
            bind:value={draft.points}
          />
        {/if}
      {/if}
      {#if creditMethod}
        <Checkbox label="Use store credit (you have {credit})" bind:checked={draft.usesCredit} />
        {#if fromCredit}<p class="muted small">Credit pays {fromCredit.format()}, which leaves {rest.format()}.</p>{/if}
      {/if}
    </div>
  {/if}

  {#if !needsMethod}
    <p class="notice ok">There is nothing {fromCredit ? 'more ' : ''}to pay.</p>
  {:else if chosen}
    {#if rest.isZero}<p class="notice info">There is nothing to pay today. Choose how to pay for renewals.</p>{/if}
    <div class="methods" role="radiogroup" aria-labelledby="payment">
      {#each others as option (option.name)}
        <div class={{ chosen: option.name === chosen.name }}>
          <label class="choice">
            <input
              type="radio"
              name="method"
              checked={option.name === chosen.name}
              onchange={() => choose(option.name)}
            />
            {option.label}
            {#if option.simulated}<span class="badge">Simulated</span>{/if}
          </label>
          {#if option.name === chosen.name}<div class="details stack"><PaymentFields {option} bind:details /></div>{/if}
        </div>
      {/each}
    </div>
  {:else}
    <p class="notice warn">This shop has no way to pay switched on. Ask the seller.</p>
  {/if}
</section>

{#if question && chosen}
  <PaymentQuestion option={chosen} field={question.field} amount={rest} onanswer={question.answer} />
{/if}

<style>
  .methods {
    overflow: hidden;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .methods > * + * {
    border-top: 1px solid var(--line);
  }

  .choice {
    min-height: 3.25rem;
    padding-inline: var(--space-4);
    font-weight: var(--weight-medium);
  }

  .chosen .choice {
    background: var(--brand-soft);
  }

  .badge {
    margin-left: auto;
  }

  .details:has(:global(*)) {
    padding: var(--space-4);
  }
</style>
