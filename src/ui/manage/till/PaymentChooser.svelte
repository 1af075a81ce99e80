<!-- @component Asks how what is due is paid, whole or in parts. It knows no method by name: each says what it needs. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import type { OfferedMethod, PaymentChoice } from '../../../app/checkout/payment-choice.ts';
  import type { Money } from '../../../domain/money/money.ts';
  import type { PaymentDetails } from '../../../domain/payments/payment-method.ts';
  import type { SplitPayment } from '../../../domain/till/split-payment.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import { provideForm, type FormState } from '../../components/form-state.svelte.ts';
  import CashAmounts from './CashAmounts.svelte';
  import MethodButtons from './MethodButtons.svelte';
  import MethodDetails from './MethodDetails.svelte';
  import { refuseScanned } from './scans.ts';

  interface Props {
    form: FormState;
    split: SplitPayment;
    /** The first that the sale accepts leads the sheet. */
    offered: readonly OfferedMethod[];
    isPartlyPaid: boolean;
    onpay: (choice: PaymentChoice, typedShare?: string) => Promise<void>;
    /** What has been paid so far. */
    children?: Snippet;
    /** Shown in place of the methods when the parts leave nothing to take. */
    covered?: Snippet;
  }

  const { form, split, offered, isPartlyPaid, onpay, children, covered }: Props = $props();
  const { browsing } = useShop();
  // svelte-ignore state_referenced_locally
  provideForm(form);

  /** What is typed for the next part. It is undefined while the rest is being paid in one go. */
  let typedShare = $state<string>();
  let needsDetails = $state.raw<OfferedMethod>();
  let body = $state<HTMLElement>();
  const { due } = $derived(split);
  const usable = $derived(offered.filter((method) => split.accepts(method)));
  const leading = $derived(usable[0]);

  /** It waits for the dialog, which gives the focus to its first button as it opens. */
  function focusIfPartlyPaid(amount: HTMLElement) {
    queueMicrotask(() => isPartlyPaid && amount.focus());
  }

  function cashToTake(method: OfferedMethod): { due: Money; isRounded: boolean } {
    const cashFor = (typed?: string) => {
      const amount = split.nextAmount(method, typed);
      return { due: amount, isRounded: !amount.equals(split.share(typed)) };
    };
    try {
      return cashFor(typedShare);
    } catch {
      return cashFor(); // It is half typed. Paying says what is wrong with it.
    }
  }

  async function pay(method: OfferedMethod, details: PaymentDetails = {}) {
    const fieldNames = () => [...(body?.querySelectorAll('input') ?? [])].map(({ name }) => name);
    await form.submit(() => take(method, details), fieldNames);
    await tick();
    // After a part, no way to pay has the focus: a second Enter would pay the rest with it.
    const culprit = body?.querySelector<HTMLElement>('[aria-invalid="true"], [role="alert"]');
    (culprit ?? body?.querySelector<HTMLElement>('.due'))?.focus();
  }

  async function take({ name }: OfferedMethod, details: PaymentDetails) {
    const share = typedShare;
    await refuseScanned(browsing, 'tendered', details.tendered);
    await onpay({ ...details, method: name }, share);
    [typedShare, needsDetails] = [undefined, undefined];
  }

  function choose(method: OfferedMethod) {
    if (method.fields?.length) needsDetails = method;
    else void pay(method);
  }

  async function toggleSplit() {
    typedShare = typedShare === undefined ? due.share(1, 2).toJSON().amount : undefined;
    await tick();
    const field = body?.querySelector<HTMLInputElement>('[name="share"]');
    field?.focus();
    field?.select();
  }
</script>

<div bind:this={body} class="stack" data-once aria-busy={form.busy}>
  <p class="due" tabindex="-1" {@attach focusIfPartlyPaid}>
    <strong>{due.format()}</strong> <span class="muted">{isPartlyPaid ? 'left to pay' : 'to pay'}</span>
  </p>
  {@render children?.()}
  {#if typedShare !== undefined}
    <Field label="Amount of this part" name="share" inputmode="decimal" autocomplete="off" bind:value={typedShare} />
  {/if}
  {#if form.problem}<p class="notice bad" role="alert" tabindex="-1">{form.problem}</p>{/if}
  {#if isPartlyPaid && due.isZero}
    {@render covered?.()}
  {:else if needsDetails}
    {const method = $derived(needsDetails)}
    <MethodDetails {method} onpay={(details) => pay(method, details)} onback={() => (needsDetails = undefined)} />
  {:else}
    {#if leading && !leading.inDrawer}<MethodButtons offered={[leading]} {split} isLeading onchoose={choose} />{/if}
    {#each usable.filter(({ inDrawer }) => inDrawer) as method (method.name)}
      {#key due.minorUnits}
        <CashAmounts
          label={method.label}
          {...cashToTake(method)}
          isLeading={method === leading}
          takesFocus={!isPartlyPaid}
          onpay={(tendered) => pay(method, { tendered })}
        />
      {/key}
    {/each}
    <MethodButtons
      offered={usable.filter((method) => !method.inDrawer && method !== leading)}
      {split}
      onchoose={choose}
    />
    {#if !due.isZero}
      <button type="button" class="button quiet" onclick={toggleSplit}>
        {typedShare === undefined ? 'Split payment' : 'Do not split'}
      </button>
    {/if}
  {/if}
  <p class="visually-hidden" role="status">{form.busy ? 'Taking the payment…' : ''}</p>
</div>

<style>
  [aria-busy='true'] {
    opacity: 0.55;
    cursor: progress;
    transition: opacity 200ms 300ms;
  }

  .due {
    outline: none;
  }

  .due strong {
    font-family: var(--font-display);
    font-size: 2.5rem;
    font-weight: 460;
    line-height: 1;
  }
</style>
