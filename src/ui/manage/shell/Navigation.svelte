<!-- @component A sidebar where there is room. On a phone, a bar under the thumb, with the rest behind More. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import Dialog from '../../components/Dialog.svelte';
  import Icon from '../../components/Icon.svelte';
  import Menu from './Menu.svelte';
  import { linkTo, type ManagePage } from './pages.ts';

  const { pages, current }: { pages: readonly ManagePage[]; current?: ManagePage } = $props();
  const isWide = new MediaQuery('min-width: 60rem');
  const daily = $derived(pages.filter(({ group }) => group === 'daily'));
  const others = $derived(pages.filter(({ group }) => group !== 'daily'));
  let isMoreOpen = $state(false);
</script>

{#if isWide.current}
  <nav class="side no-print" aria-label="Back office"><Menu {pages} {current} /></nav>
{:else}
  <nav class="bar no-print" aria-label="Back office">
    {#each daily as page (page.path)}
      <a href={linkTo(page)} aria-current={page === current ? 'page' : undefined}>
        <span><Icon name={page.icon} /></span>{page.label}
      </a>
    {/each}
    <button
      type="button"
      aria-haspopup="dialog"
      aria-current={current?.group === 'daily' ? undefined : 'true'}
      onclick={() => (isMoreOpen = true)}
    >
      <span><Icon name="menu" /></span>More
    </button>
  </nav>
  {#if isMoreOpen}
    <Dialog title="More" onclose={() => (isMoreOpen = false)}>
      <Menu pages={others} {current} onleave={() => (isMoreOpen = false)} />
    </Dialog>
  {/if}
{/if}

<style>
  .side {
    position: sticky;
    top: 0;
    flex: none;
    width: 14.5rem;
    height: 100dvh;
    padding: var(--space-3) var(--space-3) var(--space-7);
    overflow-y: auto;
    border-right: 1px solid var(--line);
    scrollbar-width: thin;
  }

  :global(:root):has(.bar) {
    --bottom-bar: calc(3.75rem + env(safe-area-inset-bottom));
  }

  .bar {
    position: fixed;
    z-index: 20;
    inset: auto 0 0;
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    height: var(--bottom-bar);
    padding-bottom: env(safe-area-inset-bottom);
    border-top: 1px solid var(--line);
    background: var(--surface);
  }

  .bar > * {
    display: grid;
    place-content: center;
    justify-items: center;
    padding: 0;
    border: 0;
    outline-offset: -4px;
    background: none;
    color: var(--ink-soft);
    font-size: var(--text-xs);
    font-weight: var(--weight-medium);
    text-decoration: none;
  }

  span {
    display: flex;
    padding: var(--space-1) var(--space-4);
    border-radius: var(--radius-pill);
  }

  .bar > [aria-current] {
    color: var(--ink);
  }

  [aria-current] span {
    background: var(--brand-soft);
  }
</style>
