<!-- @component Previous and Next for a list whose length is not known. -->
<script lang="ts">
  import { useRouter } from '../../routing/router.svelte.ts';

  const { hasMore }: { hasMore: boolean } = $props();
  const router = useRouter();
  const { page } = $derived(router.route);
</script>

{#if hasMore || page > 1}
  <nav class="row" aria-label="Pages">
    {#if page > 1}<a class="button small" rel="prev" href={router.route.with({ page: page - 1 })}>Previous</a>{/if}
    <p class="muted small">Page {page}</p>
    {#if hasMore}<a class="button small" rel="next" href={router.route.with({ page: page + 1 })}>Next</a>{/if}
  </nav>
{/if}

<style>
  nav {
    justify-content: center;
  }
</style>
