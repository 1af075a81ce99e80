<script lang="ts" module>
  export type StockDeed = 'receive' | 'count';

  const WORDS = {
    receive: {
      title: 'Receive',
      label: 'Quantity received',
      hint: 'It is added to the stock.',
      submit: 'Add to stock',
    },
    count: {
      title: 'Count',
      label: 'Quantity on the shelf',
      hint: 'Include what is held for unpaid orders. Leave out what is paid for and waits to be shipped.',
      submit: 'Save count',
    },
  };
</script>

<script lang="ts">
  import { StockDesk, typedQuantity } from '../../../../app/office/products/stock-desk.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Field from '../../../components/Field.svelte';
  import FormDialog from '../../shared/FormDialog.svelte';

  interface Props {
    sku: string;
    name: string;
    /** For goods by measure. */
    unit?: string;
    deed: StockDeed;
    onclose: () => void;
  }

  const { sku, name, unit, deed, onclose }: Props = $props();
  const desk = new StockDesk(useShop().context.store);
  const words = $derived(WORDS[deed]);
  let quantity = $state('');
  let note = $state('');
</script>

<FormDialog
  title="{words.title} {name}"
  draft={sku}
  submitLabel={words.submit}
  success="Stock updated."
  action={() => desk[deed](sku, typedQuantity(quantity, unit), note)}
  {onclose}
>
  <Field
    label={unit ? `${words.label} (${unit})` : words.label}
    hint={words.hint}
    name="quantity"
    inputmode={unit ? 'decimal' : 'numeric'}
    required
    bind:value={quantity}
  />
  <Field label="Note" name="note" optional bind:value={note} />
</FormDialog>
