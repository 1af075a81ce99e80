<script lang="ts">
  import Lazy from '../../components/Lazy.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import { TOOLS } from './links.ts';
  import ProductList from './list/ProductList.svelte';
  import ProductPage from './ProductPage.svelte';

  const PAGES = {
    modifiers: () => import('./modifiers/ModifiersPage.svelte'),
    fields: () => import('./fields/FieldsPage.svelte'),
    stocktake: () => import('./stocktake/StocktakePage.svelte'),
  };

  const router = useRouter();
  const [, , view, sku] = $derived(router.route.segments);
  const tool = $derived(TOOLS.find(({ path }) => path === view));
</script>

{#if view === 'new' || (view === 'edit' && sku)}
  {#key sku}<ProductPage {sku} />{/key}
{:else if tool}
  <Lazy load={PAGES[tool.path]} />
{:else}
  <ProductList />
{/if}
