<script lang="ts">
  import Card from '../shared/Card.svelte';
  import LinkRow from '../shell/LinkRow.svelte';

  const { hasProducts }: { hasProducts: boolean } = $props();
</script>

<Card title="First steps">
  <ul class="entries">
    {#if hasProducts}
      <LinkRow
        href="#/manage/till"
        icon="till"
        title="Make your first sale"
        text="Your products are waiting at the till."
      />
      <LinkRow href="#/manage/products/new" icon="tag" title="Add another product" />
    {:else}
      <LinkRow href="#/manage/products/new" icon="tag" title="Add a product" text="A name and a price are enough." />
      <LinkRow
        href="#/manage/import"
        icon="upload"
        title="Import your products"
        text="From a spreadsheet, Shopify or WooCommerce."
      />
      <LinkRow
        href="#/manage/till?open=custom"
        icon="till"
        title="Sell something now"
        text="The till takes any amount, with no product."
      />
    {/if}
    <LinkRow
      href="#/manage/settings"
      icon="receipt"
      title="Put your details on receipts"
      text="Address, tax number, bank account."
    />
  </ul>
</Card>
