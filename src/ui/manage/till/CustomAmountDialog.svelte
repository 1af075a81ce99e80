<script lang="ts">
  import { Till } from '../../../app/till/till.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { refuseScanned } from './scans.ts';

  const { saleKey, onclose }: { saleKey: string; onclose: () => void } = $props();
  const { browsing, context } = useShop();
  const till = new Till(context.store);
  const settings = useSettings();
  const notices = useNotices();
  let amount = $state('');
  let name = $state('');

  const rates = $derived([...new Set([settings().taxRate, settings().reducedTaxRate, '0'].map(Number))].map(String));
  let chosenRate = $state<string>();
  const rate = $derived(chosenRate ?? rates[0]);
  const taxHint = $derived(
    rate === '0' ? undefined : `Tax of ${rate}% is ${settings().pricesIncludeTax ? 'included' : 'added'}.`,
  );

  async function add() {
    await refuseScanned(browsing, 'amount', amount);
    await till.addCustomAmount(amount, name, rate === rates[0] ? undefined : rate);
    notices.announce('Custom amount added.');
    onclose();
  }
</script>

<Dialog title="Custom amount" {onclose}>
  <Form action={add} draft={saleKey}>
    <Field label="Amount" name="amount" inputmode="decimal" autocomplete="off" hint={taxHint} bind:value={amount} />
    {#if rates.length > 1}
      <div class="chips" role="radiogroup" aria-label="Tax rate">
        {#each rates as value (value)}
          <label class="chip">
            <input type="radio" name="taxRate" {value} checked={value === rate} onchange={() => (chosenRate = value)} />
            {value === '0' ? 'No tax' : `${value}% tax`}
          </label>
        {/each}
      </div>
    {/if}
    <Field label="What it is for" name="name" optional autocomplete="off" bind:value={name} />
    {#snippet footer()}<button class="button primary large">Add to sale</button>{/snippet}
  </Form>
</Dialog>
