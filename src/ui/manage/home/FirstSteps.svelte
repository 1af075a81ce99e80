<script lang="ts">
  import Card from '../shared/Card.svelte';
  import Errand from './Errand.svelte';

  const { hasProducts }: { hasProducts: boolean } = $props();
</script>

<Card title="First steps">
  <ul class="entries">
    {#if hasProducts}
      <Errand
        href="#/manage/till"
        icon="till"
        title="Make your first sale"
        text="Your products are waiting at the till."
      />
      <Errand href="#/manage/products/new" icon="tag" title="Add another product" />
    {:else}
      <Errand href="#/manage/products/new" icon="tag" title="Add a product" text="A name and a price are enough." />
      <Errand
        href="#/manage/import"
        icon="upload"
        title="Import your products"
        text="From a spreadsheet, Shopify or WooCommerce."
      />
      <Errand
        href="#/manage/till?open=custom"
        icon="till"
        title="Sell something now"
        text="The till takes any amount, with no product."
      />
    {/if}
    <Errand
      href="#/manage/settings"
      icon="receipt"
      title="Put your details on receipts"
      text="Address, tax number, bank account."
    />
  </ul>
</Card>
