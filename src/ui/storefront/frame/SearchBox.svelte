<!-- @component Search as you type. The text lives in the address, so Back and links bring it back. -->
<script lang="ts">
  import Icon from '../../components/Icon.svelte';
  import { focusHeading } from '../../routing/arrival.ts';
  import { href } from '../../routing/route.ts';
  import { useRouter } from '../../routing/router.svelte.ts';

  const router = useRouter();
  const text = $derived(router.route.path === '/' ? (router.route.query.get('q') ?? '') : '');

  /** A whole search is one stop for Back, however many keys it took. */
  function search(q: string) {
    if (text) router.typeQuery({ q });
    else router.go(href([], { q }));
  }

  function showResults(event: SubmitEvent) {
    event.preventDefault();
    focusHeading();
  }
</script>

<form role="search" onsubmit={showResults}>
  <Icon name="search" size={18} />
  <input
    type="search"
    aria-label="Search products"
    placeholder="Search the shop"
    autocomplete="off"
    enterkeyhint="search"
    maxlength="200"
    bind:value={() => text, search}
  />
</form>

<style>
  form {
    position: relative;
    grid-area: search;
  }

  form :global(svg) {
    position: absolute;
    top: 0.8125rem;
    left: var(--space-4);
    color: var(--ink-soft);
    pointer-events: none;
  }

  input {
    padding-inline: 2.75rem var(--space-4);
    border-color: var(--line);
    border-radius: var(--radius-pill);
    background: var(--sunken);
  }
</style>
