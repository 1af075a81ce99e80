<!-- @component Changes many prices in two steps: see what they would become, then agree. -->
<script lang="ts">
  import { BulkEdits } from '../../../../app/office/products/bulk-edits.ts';
  import type { PriceChange, PricePreview } from '../../../../app/office/products/price-change.ts';
  import { Money, type MoneyJson } from '../../../../domain/money/money.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Dialog from '../../../components/Dialog.svelte';
  import Field from '../../../components/Field.svelte';
  import Form from '../../../components/Form.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import { counted } from '../../shared/counted.ts';
  import { offerUndo } from '../edit-notices.ts';

  interface Props {
    what: string;
    skus: () => Promise<readonly string[]>;
    ondone: () => void;
    onclose: () => void;
  }

  const WAYS: { value: PriceChange['way']; label: string }[] = [
    { value: 'raise-percent', label: 'Raise by a percentage' },
    { value: 'lower-percent', label: 'Lower by a percentage' },
    { value: 'raise-amount', label: 'Raise by an amount' },
    { value: 'lower-amount', label: 'Lower by an amount' },
    { value: 'set', label: 'Set all to one price' },
  ];

  const { what, skus, ondone, onclose }: Props = $props();
  const shop = useShop();
  const edits = new BulkEdits(shop.context);
  const settings = useSettings();
  const notices = useNotices();
  const typed = $state({ way: 'raise-percent' as PriceChange['way'], figure: '' });
  let preview = $state.raw<{ skus: readonly string[]; change: PriceChange; plan: PricePreview }>();
  /** A preview counts only while it is of what the fields say. */
  const shown = $derived(
    preview?.change.way === typed.way && preview.change.figure === typed.figure ? preview : undefined,
  );

  const format = ({ amount, currency }: MoneyJson) => Money.of(amount, currency).format();

  async function submit() {
    if (!shown) {
      const [chosen, change] = [await skus(), { ...typed }];
      preview = { skus: chosen, change, plan: await edits.previewPrices(chosen, change) };
      return false; // Only a preview, so the form keeps its draft.
    }
    const count = await edits.changePrices(shown.skus, shown.change);
    ondone();
    if (count > 0) await offerUndo(shop, notices, `Changed ${counted(count, 'price')}.`);
  }
</script>

<Dialog title="Change the prices of {what}" {onclose}>
  <Form action={submit} autocomplete="off">
    <div class="columns">
      <Field label="Change" name="way" options={WAYS} bind:value={typed.way} />
      <Field
        label={typed.way.endsWith('percent') ? 'Percentage' : `Amount (${settings().currency})`}
        name="figure"
        inputmode="decimal"
        required
        bind:value={typed.figure}
      />
    </div>
    <div class="stack tight" aria-live="polite">
      {#if shown}
        {const { count, skipped, sales, examples } = $derived(shown.plan)}
        <table>
          <thead><tr><th>Product</th><th class="num">Now</th><th class="num">New</th></tr></thead>
          <tbody>
            {#each examples as { sku, name, regular, sale } (sku)}
              <tr>
                <td>{name}</td>
                <td class="num muted">
                  {format(regular.from)}{#if sale}<br /><span class="small">sale {format(sale.from)}</span>{/if}
                </td>
                <td class="num">
                  <strong>{format(regular.to)}</strong>
                  {#if sale}<br /><span class="small">{sale.to ? `sale ${format(sale.to)}` : 'sale ends'}</span>{/if}
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
        <p class="muted small">
          {#if count > examples.length}And {(count - examples.length).toLocaleString()} more.{/if}
          {#if skipped > 0}{counted(skipped, 'product')} left out, with no price to change: a bundle, an open price or one
            not priced yet.{/if}
          {#if sales > 0}{counted(sales, 'sale price')} {typed.way === 'set' ? 'will end' : 'will change too'}.{/if}
        </p>
      {/if}
    </div>
    {#snippet footer(busy)}
      <button class="button primary" aria-disabled={busy}>
        {shown ? `Change ${counted(shown.plan.count, 'price')}` : 'Preview'}
      </button>
    {/snippet}
  </Form>
</Dialog>

<style>
  td {
    overflow-wrap: anywhere;
  }
</style>
