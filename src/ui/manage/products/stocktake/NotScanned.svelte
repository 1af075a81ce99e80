<!-- @component What a stocktake has not found. A seller who counted one category or one shelf can write off only that. -->
<script lang="ts">
  import type { MissingItem } from '../../../../app/office/products/stocktake-desk.ts';
  import { stockInWords } from '../../../../domain/catalog/measure-words.ts';
  import { listedFields } from '../../../../domain/catalog/own-fields.ts';
  import { isolated } from '../../../../domain/text/text-direction.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import Field from '../../../components/Field.svelte';
  import Card from '../../shared/Card.svelte';
  import { counted } from '../../shared/counted.ts';
  import ShortList from '../../shared/ShortList.svelte';
  import { editLink } from '../links.ts';

  /** `lost` holds the SKUs that are to be written off. */
  let { items, lost = $bindable() }: { items: readonly MissingItem[]; lost: readonly string[] } = $props();
  const settings = useSettings();
  const ownFields = $derived(settings().features.includes('ownFields') ? settings().ownFields : []);
  /** The name of one of the seller's fields, or `''` for the category. */
  let by = $state('');
  let place = $state('');
  let isWritingOff = $state(false);

  const placeOf = ({ category, fields }: MissingItem) =>
    by ? listedFields(fields, ownFields).find(([name]) => name === by)?.[1] : category;
  const places = $derived(
    [...new Set([place, ...items.map(placeOf)].flatMap((one) => one || []))].sort(
      new Intl.Collator(undefined, { numeric: true }).compare,
    ),
  );
  const chosen = $derived(items.filter((item) => !place || placeOf(item) === place));

  $effect(() => {
    lost = isWritingOff ? chosen.map(({ sku }) => sku) : [];
    return () => (lost = []);
  });
</script>

<Card title="{counted(chosen.length, 'product')} not scanned" text="They keep their stock, unless you write them off.">
  {#if ownFields.length > 0 || places.length > 1}
    <div class="columns short">
      {#if ownFields.length > 0}
        <Field
          label="Narrow by"
          name="by"
          options={[{ value: '', label: 'Category' }, ...ownFields.map(({ name }) => name)]}
          bind:value={() => by, (name) => ([by, place] = [name ?? '', ''])}
        />
      {/if}
      <Field
        label={by || 'Category'}
        name="place"
        options={[{ value: '', label: 'All' }, ...places]}
        bind:value={place}
      />
    </div>
  {/if}
  <ShortList rows={chosen}>
    {#snippet row({ sku, name, fields, expected, unit })}
      <a class="entry" href={editLink(sku)}>
        <span class="grow">
          {name}
          <span class="muted small">
            {[...listedFields(fields, ownFields).map(([, value]) => value), sku].map(isolated).join(' · ')}
          </span>
        </span>
        <span class="trailing muted small">{stockInWords(expected, unit)} expected</span>
      </a>
    {/snippet}
  </ShortList>
  <Checkbox label="Write these off as missing" bind:checked={isWritingOff} />
</Card>
