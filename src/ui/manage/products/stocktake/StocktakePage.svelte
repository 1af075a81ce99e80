<!-- @component Counts the shelves by scanning, then shows what differs before any stock is changed. -->
<script lang="ts">
  import PageHeader from '../../../components/PageHeader.svelte';
  import { PRODUCT_LIST } from '../links.ts';
  import Counting from './Counting.svelte';
  import Review from './Review.svelte';

  const { isReviewing }: { isReviewing: boolean } = $props();
</script>

<div class="stack">
  {#if isReviewing}
    <PageHeader title="Check the count" back={{ href: '#/manage/products/stocktake', label: 'Go on counting' }} />
    <Review />
  {:else}
    <PageHeader title="Stocktake" back={PRODUCT_LIST} />
    <Counting />
  {/if}
</div>

<style>
  div {
    max-width: 46rem;
  }
</style>
