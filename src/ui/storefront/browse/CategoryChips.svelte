<script lang="ts">
  import type { CategoryCount } from '../../../app/ports/product-finder.ts';
  import { useRouter } from '../../routing/router.svelte.ts';

  /** An import can bring thousands of categories. Beyond this many, a list to choose from is easier than chips. */
  const MOST_CHIPS = 30;

  const { categories, chosen }: { categories: readonly CategoryCount[]; chosen?: string } = $props();
  const router = useRouter();
  const linkTo = (category?: string) => router.route.with({ category, page: undefined });
  const reveal = (chip: HTMLElement) => chip.parentElement?.scrollTo(chip.offsetLeft - 80, 0);
</script>

{#if categories.length > MOST_CHIPS}
  <select aria-label="Category" bind:value={() => chosen ?? '', (name) => router.go(linkTo(name))}>
    <option value="">All categories</option>
    {#each categories as { name, count } (name)}<option value={name}>{name} ({count})</option>{/each}
  </select>
{:else if categories.length > 1}
  <nav class="chips" aria-label="Categories">
    <a class="chip" href={linkTo()} aria-current={!chosen}>All</a>
    {#each categories as { name } (name)}
      <a class="chip" href={linkTo(name)} aria-current={name === chosen} {@attach name === chosen && reveal}>{name}</a>
    {/each}
  </nav>
{/if}

<style>
  nav {
    position: relative;
  }

  select {
    max-width: 24rem;
  }
</style>
