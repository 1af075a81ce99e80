<!-- @component Asks how many, or how much, of one product is on the shelf. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { StocktakeDesk } from '../../../../app/office/products/stocktake-desk.ts';
  import { typedQuantity } from '../../../../app/office/products/stock-desk.ts';
  import type { Product } from '../../../../domain/catalog/product.ts';
  import type { Tally } from '../../../../domain/catalog/stocktake.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Field from '../../../components/Field.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import FormDialog from '../../shared/FormDialog.svelte';

  const { product, tally, onclose }: { product: Product; tally?: Tally; onclose: () => void } = $props();
  const desk = new StocktakeDesk(useShop().context);
  const notices = useNotices();
  const unit = $derived(product.presentation.soldBy);
  let quantity = $state(untrack(() => String(tally?.found ?? '')));

  async function save() {
    const found = typedQuantity(quantity, unit);
    // The same figure again says nothing new, and some of it may have been sold since.
    if (found !== tally?.found) await desk.set(product.sku, found);
  }

  async function forget(counted: Tally) {
    if (await notices.attempt(() => desk.forget(counted))) onclose();
  }
</script>

<FormDialog
  title="Count {product.name}"
  submitLabel="Save count"
  success="Counted {product.name}."
  draft={false}
  action={save}
  {onclose}
>
  <Field
    label={unit ? `On the shelf now (${unit})` : 'On the shelf now'}
    name="quantity"
    inputmode={unit ? 'decimal' : 'numeric'}
    required
    bind:value={quantity}
  />
  {#if tally}<button type="button" class="button quiet" onclick={() => forget(tally)}>
      Take it off the count
    </button>{/if}
</FormDialog>
