<script lang="ts">
  import type { Snippet } from 'svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import PageTitle from '../../components/PageTitle.svelte';

  const { form }: { form: Snippet } = $props();
</script>

<PageTitle title="Locked" />
<main class="page stack">
  <EmptyState level={1} icon="lock" title="For the seller" text="The back office is locked." />
  {@render form()}
  <a class="button quiet" href="#/">Back to the shop</a>
</main>

<style>
  main {
    max-width: 26rem;
    padding-top: 0;
  }

  main > :global(form) {
    margin-top: calc(-1 * var(--space-6));
  }
</style>
