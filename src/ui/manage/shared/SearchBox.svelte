<!-- @component A list's search field. Its text lives in `?q=`, so Back returns to the same results. -->
<script lang="ts">
  import Icon from '../../components/Icon.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';

  const { label }: { label: string } = $props();
  const router = useRouter();
</script>

<div>
  <Icon name="search" size={18} />
  <input
    type="search"
    aria-label={label}
    placeholder={label}
    autocomplete="off"
    maxlength="200"
    bind:value={() => router.route.query.get('q') ?? '', (q) => router.typeQuery({ q })}
  />
</div>

<style>
  div {
    position: relative;
    display: flex;
    flex: 999 1 14rem;
    align-items: center;
  }

  div > :global(svg) {
    position: absolute;
    left: var(--space-3);
    color: var(--ink-soft);
    pointer-events: none;
  }

  input {
    padding-left: 2.5rem;
  }
</style>
