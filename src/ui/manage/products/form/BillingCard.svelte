<script lang="ts">
  import { useSettings } from '../../../bridge/settings-context.ts';
  import Card from '../../shared/Card.svelte';
  import DraftField from './DraftField.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const editor = useEditor();
  const settings = useSettings();
  const product = $derived(editor.verdict()?.product);
  const cycles = $derived([
    { value: 'monthly', label: 'Every month' },
    { value: 'quarterly', label: `Every 3 months, ${settings().quarterlyDiscount}% off` },
    { value: 'annual', label: `Every year, ${settings().annualDiscount}% off` },
  ]);
</script>

<Card title="Billing" text="People who have subscribed already keep the price that they agreed to.">
  <div class="columns">
    <DraftField label="Billed" name="billingCycle" options={cycles} />
    <DraftField label="Free trial, in days" name="trialDays" inputmode="numeric" optional />
  </div>
  {#if product}
    <p class="notice">
      Each bill is <strong>{product.finalPrice()}</strong>. {product.facts.join('. ')}.
    </p>
  {/if}
</Card>
