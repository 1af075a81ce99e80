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

  const taxHint = $derived.by(() => {
    const { taxRate, pricesIncludeTax } = settings();
    if (Number(taxRate) === 0) return undefined;
    return `Tax of ${taxRate}% is ${pricesIncludeTax ? 'included' : 'added'}.`;
  });

  async function add() {
    await refuseScanned(browsing, 'amount', amount);
    await till.addCustomAmount(amount, name);
    notices.announce('Custom amount added.');
    onclose();
  }
</script>

<Dialog title="Custom amount" {onclose}>
  <Form action={add} draft={saleKey}>
    <Field label="Amount" name="amount" inputmode="decimal" autocomplete="off" hint={taxHint} bind:value={amount} />
    <Field label="What it is for" name="name" optional autocomplete="off" bind:value={name} />
    {#snippet footer()}<button class="button primary large">Add to sale</button>{/snippet}
  </Form>
</Dialog>
