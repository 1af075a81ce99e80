<!-- @component Takes a list of customers, says what it would do, and imports it. -->
<script lang="ts">
  import type { ImportResult } from '../../../app/transfer/import-plan.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { explain } from '../../components/explain.ts';
  import { counted } from '../shared/counted.ts';
  import Warnings from './Warnings.svelte';

  const shop = useShop();
  let picker = $state<HTMLInputElement>();
  let list = $state.raw<{ file: File; result: ImportResult; isImported: boolean }>();
  let problem = $state('');
  let isBusy = $state(false);

  async function read(file: File | undefined, job: 'previewCustomers' | 'importCustomers') {
    if (!file || isBusy) return;
    [isBusy, problem] = [true, ''];
    try {
      list = { file, result: await (await shop.context.transfer())[job](file), isImported: job === 'importCustomers' };
    } catch (error) {
      [list, problem] = [undefined, `${file.name} was not imported. ${explain(error)}`];
    }
    isBusy = false;
  }

  function take({ currentTarget: input }: Event & { currentTarget: HTMLInputElement }) {
    read(input.files?.[0], 'previewCustomers');
    input.value = '';
  }
</script>

<section class="card stack" aria-labelledby="customer-import" aria-busy={isBusy}>
  <h2 id="customer-import">Import customers</h2>
  <p class="muted">From Shopify, Square or any sheet with email addresses. Points and store credit come too.</p>
  <input
    bind:this={picker}
    type="file"
    accept=".csv,.tsv,.txt,.xlsx"
    aria-label="Customer list"
    hidden
    onchange={take}
  />
  {#if problem}<p class="notice bad" role="alert">{problem}</p>{/if}
  {#if list}
    {const { added, updated, skipped, warnings } = $derived(list.result)}
    <p class={['notice', { ok: list.isImported }]} role="status">
      {list.file.name}:
      {#if list.isImported}
        {added} added, {updated} updated, {skipped} skipped.
      {:else}
        {added} to add, {updated} to update, {skipped} to skip. Importing customers cannot be undone.
      {/if}
    </p>
    <Warnings {warnings} />
  {/if}
  <div class="row">
    {#if list && !list.isImported && list.result.added + list.result.updated > 0}
      <button class="button primary" aria-disabled={isBusy} onclick={() => read(list?.file, 'importCustomers')}>
        Import {counted(list.result.added + list.result.updated, 'customer')}
      </button>
    {/if}
    <button class="button" aria-disabled={isBusy} onclick={() => picker?.click()} {@attach (button) => button.focus()}>
      Choose a customer list
    </button>
  </div>
</section>

<style>
  section {
    overflow-wrap: anywhere;
  }
</style>
