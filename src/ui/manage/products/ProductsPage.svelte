<!-- @component The list of products, one product, or one of the tools beside the list. -->
<script lang="ts">
  import Lazy from '../../components/Lazy.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import ProductList from './list/ProductList.svelte';
  import ProductPage from './ProductPage.svelte';

  const loadModifiers = () => import('./modifiers/ModifiersPage.svelte');
  const loadFields = () => import('./fields/FieldsPage.svelte');
  const loadStocktake = () => import('./stocktake/StocktakePage.svelte');

  const router = useRouter();
  const [, , view, detail] = $derived(router.route.segments);
</script>

{#if view === 'new'}
  <ProductPage />
{:else if view === 'edit' && detail}
  {#key detail}<ProductPage sku={detail} />{/key}
{:else if view === 'modifiers'}
  <Lazy load={loadModifiers} />
{:else if view === 'fields'}
  <Lazy load={loadFields} />
{:else if view === 'stocktake'}
  <Lazy load={loadStocktake} props={{ isReviewing: detail === 'review' }} />
{:else}
  <ProductList />
{/if}
