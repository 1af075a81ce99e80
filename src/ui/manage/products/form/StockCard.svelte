<script lang="ts">
  import { StockDesk } from '../../../../app/office/products/stock-desk.ts';
  import type { ProductData } from '../../../../domain/catalog/product-data.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import Card from '../../shared/Card.svelte';
  import type { StockDeed } from '../stock/StockDialog.svelte';
  import StockLedger from '../stock/StockLedger.svelte';
  import DraftField from './DraftField.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const { stored, onmove }: { stored?: ProductData; onmove: (deed: StockDeed) => void } = $props();
  const editor = useEditor();
  const settings = useSettings();
  const card = live((shop) => stored && new StockDesk(shop.context.store).card(stored.sku));
  const lastCount = live((shop) => stored && new StockDesk(shop.context.store).lastCount(stored));
</script>

<Card title="Stock">
  {#if stored && card.value}<StockLedger sku={stored.sku} unit={stored.soldBy} card={card.value} {onmove} />{/if}
  <div class="switches">
    <Checkbox
      label="Keep count of stock"
      bind:checked={() => editor.isCounted, (isOn) => (editor.draft.stockPolicy = isOn ? 'tracked' : 'untracked')}
    />
    {#if editor.isCounted && (!editor.unit || editor.draft.oneOff)}
      <Checkbox
        label="One of a kind"
        hint={editor.draft.oneOff ? 'It is never low on stock, and leaves the lists once it is sold.' : undefined}
        bind:checked={() => editor.draft.oneOff, (isOn) => editor.setOneOff(Boolean(isOn))}
      />
    {/if}
    {#if editor.isCounted && !editor.draft.oneOff}
      <Checkbox
        label="Keep selling when it runs out"
        bind:checked={
          () => editor.draft.stockPolicy === 'backorder',
          (isOn) => (editor.draft.stockPolicy = isOn ? 'backorder' : 'tracked')
        }
      />
    {/if}
  </div>
  {#if editor.isCounted}
    <div class="columns short">
      {#if editor.opened.stockPolicy === 'untracked'}
        <DraftField
          label={editor.unit ? `In stock now (${editor.unit})` : 'In stock now'}
          name="stock"
          inputmode={editor.unit ? 'decimal' : 'numeric'}
          placeholder={String(lastCount.value ?? 0)}
          hint={lastCount.value === undefined
            ? undefined
            : `Leave it empty to go on from ${lastCount.value}. Any sold while counting was off are not taken off that.`}
        />
      {/if}
      {#if !editor.draft.oneOff}<DraftField
          label="Warn me at"
          name="lowStockAt"
          inputmode="numeric"
          optional
          placeholder={String(settings().lowStockAt)}
        />{/if}
    </div>
  {/if}
</Card>

<style>
  .switches {
    margin-block: calc(-1 * var(--space-2));
  }
</style>
