<!-- @component Links between the pages of a long list. The page lives in `?page=`, so Back returns to it. -->
<script lang="ts">
  import { useRouter } from '../routing/router.svelte.ts';
  import Icon from './Icon.svelte';

  const { total, size }: { total: number; size: number } = $props();
  const router = useRouter();
  const last = $derived(Math.max(1, Math.ceil(total / size)));
  const page = $derived(router.route.page);
  const linkTo = (target: number) => router.route.with({ page: target > 1 ? target : undefined });
</script>

{#if last > 1 || page > 1}
  <nav class="no-print" aria-label="Pages">
    {#if page > 1}
      <a class="button small" rel="prev" href={linkTo(Math.min(page - 1, last))}>
        <Icon name="arrow-left" size={16} /> Previous
      </a>
    {/if}
    <p class="muted small">Page {page.toLocaleString()} of {last.toLocaleString()}</p>
    {#if page < last}
      <a class="button small" rel="next" href={linkTo(page + 1)}>Next <Icon name="arrow-right" size={16} /></a>
    {/if}
  </nav>
{/if}

<style>
  nav {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    gap: var(--space-4);
    align-items: center;
    padding-top: var(--space-4);
  }

  p {
    grid-column: 2;
  }

  [rel='prev'] {
    justify-self: end;
  }

  [rel='next'] {
    justify-self: start;
  }
</style>
