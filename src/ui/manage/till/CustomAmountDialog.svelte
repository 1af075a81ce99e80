<script lang="ts">
  import { usualRates } from '../../../app/till/latest-sales.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useTill } from './live-sale.ts';
  import { refuseScanned } from './scans.ts';

  const OTHER = 'other';

  const { saleKey, onclose }: { saleKey: string; onclose: () => void } = $props();
  const { browsing } = useShop();
  const till = useTill();
  const settings = useSettings();
  const notices = useNotices();
  let amount = $state('');
  let name = $state('');

  let chosenRate = $state<string>();
  let otherRate = $state('');

  const usual = live(({ context }) => context.store.read(usualRates));
  const standard = $derived(String(Number(settings().taxRate)));
  const rates = $derived(usual.value ?? [...new Set([standard, '0'])]);
  const rate = $derived(chosenRate ?? standard);
  const taxHint = $derived(rate === '0' ? undefined : `Tax is ${settings().pricesIncludeTax ? 'included' : 'added'}.`);
  const labelOf = (value: string) => (value === OTHER ? 'Other' : value === '0' ? 'No tax' : `${value}%`);

  async function add() {
    await refuseScanned(browsing, 'amount', amount);
    const ownRate = rate === OTHER ? otherRate : rate;
    await till.addCustomAmount(amount, name, rate === standard ? undefined : ownRate);
    notices.announce('Custom amount added.');
    onclose();
  }
</script>

<Dialog title="Custom amount" {onclose}>
  <Form action={add} draft={saleKey}>
    <Field label="Amount" name="amount" inputmode="decimal" autocomplete="off" hint={taxHint} bind:value={amount} />
    {#if rates.length > 1}
      <div class="row tight" role="radiogroup" aria-label="Tax rate">
        {#each [...rates, OTHER] as value (value)}
          <label class="chip">
            <input type="radio" name="rate" {value} checked={value === rate} onchange={() => (chosenRate = value)} />
            {labelOf(value)}
          </label>
        {/each}
      </div>
    {/if}
    {#if rate === OTHER}
      <Field label="Tax rate (%)" name="taxRate" inputmode="decimal" autocomplete="off" bind:value={otherRate} />
    {/if}
    <Field label="What it is for" name="name" optional autocomplete="off" bind:value={name} />
    {#snippet footer()}<button class="button primary large">Add to sale</button>{/snippet}
  </Form>
</Dialog>
