<script lang="ts">
  import { useRouter } from '../../routing/router.svelte.ts';
  import ProductList from './list/ProductList.svelte';
  import ProductPage from './ProductPage.svelte';

  const router = useRouter();
  const [, , view, sku] = $derived(router.route.segments);
</script>

{#if view === 'new' || (view === 'edit' && sku)}
  {#key sku}<ProductPage {sku} />{/key}
{:else}
  <ProductList />
{/if}
