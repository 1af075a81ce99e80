<!-- @component Asks for a line's variant, modifiers, measure, price and note: as it is added, or to change it later. -->
<script lang="ts">
  import type { TillItem } from '../../../app/till/till-items.ts';
  import { CartLine } from '../../../domain/cart/cart-line.ts';
  import { fullName } from '../../../domain/modifiers/modifier-set.ts';
  import { InvalidValue } from '../../../domain/shared/errors.ts';
  import { OutOfStock } from '../../../domain/stock/inventory.ts';
  import type { TicketItem } from '../../../domain/till/ticket.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useOwnerApproval } from '../../lock/owner-approval.ts';
  import ModifierPicker from '../../storefront/product/ModifierPicker.svelte';
  import { useFeatures } from './features.ts';
  import { nameOf, priceOf, setsToAsk, variantOf } from './item-words.ts';
  import { useTill } from './live-sale.ts';
  import { refuseScanned } from './scans.ts';

  interface Props {
    /** One item, or the variants to choose from. */
    items: readonly TillItem[];
    /** The line that is being changed. Without one, a line is added. */
    line?: TicketItem;
    onclose: () => void;
  }

  const MEASURES = { kg: 'Weight in kg', lb: 'Weight in lb', l: 'Litres', m: 'Metres', h: 'Hours' };

  const { items, line, onclose }: Props = $props();
  const { browsing } = useShop();
  const till = useTill();
  const [settings, has, notices, owner] = [useSettings(), useFeatures(), useNotices(), useOwnerApproval()];
  // svelte-ignore state_referenced_locally
  const [before, first] = [line, items.find(({ stockState }) => stockState !== 'sold-out') ?? items[0]!];

  let sku = $state(first.product.sku);
  const item = $derived(items.find(({ product }) => product.sku === sku) ?? first);
  const { product, rules } = $derived(item);
  const sets = $derived(before?.modifiers ? rules.modifierSets : setsToAsk(rules, settings()));

  // Where exactly one must be chosen, as with a size, the first is, which saves the usual order a tap.
  const usual = first.rules.modifierSets.filter(({ min, max }) => min === 1 && max === 1);
  let picked = $state(before ? [...(before.modifiers ?? [])] : usual.map(({ choices }) => fullName(choices[0]!)));
  let measure = $state(before?.measure ?? '');
  let price = $state(before?.price ?? '');
  let note = $state(before?.note ?? '');

  const asksPrice = $derived(rules.hasOpenPrice || Boolean(before && (has('linePrices') || before.price)));
  // Another variant may have other questions, and what was answered for the last one does not count for it.
  const choices = $derived({
    modifiers: picked.filter((name) => sets.some((set) => set.choices.some((choice) => fullName(choice) === name))),
    measure: rules.unit ? measure.trim() : undefined,
    price: asksPrice ? price.trim() : undefined,
    note,
  });

  const total = $derived.by(() => {
    try {
      return new CartLine(product, before?.quantity ?? 1, rules.choose(choices)).total;
    } catch {
      return undefined; // It is half typed. Saving says what is wrong with it.
    }
  });

  /** Too little stock for a weighing is mended by typing another, so the refusal belongs beside that field. */
  function blameMeasure(error: unknown): never {
    throw rules.unit && error instanceof OutOfStock ? new InvalidValue('measure', error.message) : error;
  }

  async function save() {
    const wanted = choices;
    await Promise.all([refuseScanned(browsing, 'measure', measure), refuseScanned(browsing, 'price', price)]);
    const isRepriced = !rules.hasOpenPrice && wanted.price && wanted.price !== before?.price;
    if (isRepriced && !(await owner.approves('Another price'))) return false;
    await (before ? till.revise(before.id, wanted) : till.add(sku, wanted)).catch(blameMeasure);
    notices.announce(`${product.name} ${before ? 'changed' : 'added'}.`);
    onclose();
    return true;
  }
</script>

<Dialog title={nameOf(items)} {onclose}>
  <Form action={save} draft={false}>
    {#if items.length > 1}
      <div class="row tight" role="radiogroup" aria-label="Variant">
        {#each items as variant (variant.product.sku)}
          {const isSoldOut = $derived(variant.stockState === 'sold-out')}
          <label class="chip">
            <input type="radio" name="variant" value={variant.product.sku} disabled={isSoldOut} bind:group={sku} />
            {variantOf(variant.product)} · {isSoldOut ? 'Sold out' : priceOf([variant])}
          </label>
        {/each}
      </div>
    {/if}
    {#if rules.unit}
      <Field
        label={MEASURES[rules.unit]}
        name="measure"
        inputmode="decimal"
        autocomplete="off"
        hint={rules.hasOpenPrice ? undefined : priceOf([item])}
        bind:value={measure}
      />
    {/if}
    {#if sets.length > 0}<ModifierPicker {sets} bind:picked />{/if}
    {#if asksPrice}
      <Field
        label={rules.unit ? `Price per ${rules.unit}` : rules.hasOpenPrice ? 'Price' : 'Price for this sale'}
        name="price"
        inputmode="decimal"
        autocomplete="off"
        optional={!rules.hasOpenPrice}
        hint={rules.hasOpenPrice ? undefined : `In place of ${priceOf([item])}.`}
        bind:value={price}
      />
    {/if}
    {#if has('lineNotes') || before?.note}
      <Field label="Note" name="note" optional autocomplete="off" bind:value={note} />
    {/if}
    {#snippet footer()}
      <button class="button primary large">{before ? 'Save line' : 'Add to sale'}{total ? ` · ${total}` : ''}</button>
    {/snippet}
  </Form>
</Dialog>

<style>
  .chip:has(:disabled) {
    opacity: 0.5;
  }

  /* However many choices there are, the button stays under the thumb. */
  button {
    position: sticky;
    bottom: var(--space-3);
  }
</style>
