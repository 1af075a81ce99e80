<!-- @component Previous and Next for a list whose length is not known. -->
<script lang="ts" module>
  import type { Page } from '../../../app/ports/repositories.ts';

  /** One page of a list that is too costly to count. It asks for one row more than fits, to learn whether more follow. */
  export async function openEndedPage<Row>(
    number: number,
    size: number,
    load: (page: Page) => Promise<Row[]>,
  ): Promise<{ rows: Row[]; hasMore: boolean }> {
    const rows = await load({ offset: (number - 1) * size, limit: size + 1 });
    return { rows: rows.slice(0, size), hasMore: rows.length > size };
  }
</script>

<script lang="ts">
  import Icon from '../../components/Icon.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';

  const { hasMore }: { hasMore: boolean } = $props();
  const router = useRouter();
  const { page } = $derived(router.route);
  const linkTo = (target: number) => router.route.with({ page: target > 1 ? target : undefined });
</script>

{#if hasMore || page > 1}
  <nav class="row" aria-label="Pages">
    {#if page > 1}
      <a class="button small" rel="prev" href={linkTo(page - 1)}><Icon name="arrow-left" size={16} /> Previous</a>
    {/if}
    <p class="muted small">Page {page.toLocaleString()}</p>
    {#if hasMore}
      <a class="button small" rel="next" href={linkTo(page + 1)}>Next <Icon name="arrow-right" size={16} /></a>
    {/if}
  </nav>
{/if}

<style>
  nav {
    justify-content: center;
  }
</style>
