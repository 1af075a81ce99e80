<!-- @component Buttons that save the catalogue and the shop's records as CSV files. -->
<script lang="ts">
  import { LENGTH_UNITS, WEIGHT_UNITS, type ExportUnits } from '../../../app/transfer/catalog-files.ts';
  import type { ExportName } from '../../../app/transfer/shop-exports.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { saveFile } from '../../components/save-file.ts';
  import Warnings from './Warnings.svelte';

  const GROUPS: { title: string; files: [name: ExportName, label: string, hint: string][] }[] = [
    {
      title: 'Catalogue',
      files: [
        ['vitrine', 'Vitrine', 'Every field, to edit and import again.'],
        ['shopify', 'Shopify', 'For Shopify’s product importer.'],
        ['woocommerce', 'WooCommerce', 'For WooCommerce’s product importer.'],
      ],
    },
    {
      title: 'Records',
      files: [
        ['orders', 'Orders', 'A row for each order and each credit note, on its own date.'],
        ['order-lines', 'Order lines', 'Each product sold or refunded, and shipping, by tax rate.'],
        ['order-payments', 'Payments', 'Each part paid or paid back, with its method and fee.'],
        ['customers', 'Customers', 'Contact details, points and store credit.'],
      ],
    },
  ];

  const shop = useShop();
  const notices = useNotices();
  const units = $state<Required<ExportUnits>>({ weight: 'kg', length: 'cm' });
  let busyWith = $state<ExportName>();
  let last = $state.raw<{ name: ExportName; notes: readonly string[] }>();

  async function save(name: ExportName) {
    if (busyWith) return;
    busyWith = name;
    await notices.attempt(async () => {
      const { blob, notes, fileName } = await (await shop.context.transfer()).export(name, { ...units });
      saveFile(blob, fileName);
      last = { name, notes };
      notices.toast(`Saved ${fileName}.${notes.length > 0 ? ' It could not carry everything.' : ''}`);
    });
    busyWith = undefined;
  }
</script>

<section class="stack" aria-labelledby="exports">
  <h2 id="exports">Export</h2>
  <div class="columns">
    {#each GROUPS as { title, files } (title)}
      <div class="card">
        <h3>{title}</h3>
        <ul class="list">
          {#each files as [name, label, hint] (name)}
            <li class="stack tight">
              <div class="file">
                <div>
                  {label}
                  <p class="muted small">{hint}</p>
                </div>
                <button
                  class="button small"
                  aria-label="Export {label}"
                  aria-disabled={busyWith === name}
                  onclick={() => save(name)}
                >
                  <Icon name="download" size={16} /> Export
                </button>
              </div>
              {#if name === 'woocommerce'}
                <details>
                  <summary class="muted small">
                    In {units.weight} and {units.length}, which must be that shop’s units
                  </summary>
                  <div class="row">
                    <Field label="Weight unit" name="weight" options={WEIGHT_UNITS} bind:value={units.weight} />
                    <Field label="Size unit" name="length" options={LENGTH_UNITS} bind:value={units.length} />
                  </div>
                </details>
              {/if}
              {#if last?.name === name}<Warnings warnings={last.notes} />{/if}
            </li>
          {/each}
        </ul>
      </div>
    {/each}
  </div>
  <p class="muted small">
    These are CSV files. To move the whole shop with its pictures, <a href="#/manage/backup">make a backup</a>.
  </p>
</section>

<style>
  .columns {
    --column: 19rem;
    align-items: stretch;
  }

  .file {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-3);
    align-items: center;
  }
</style>
