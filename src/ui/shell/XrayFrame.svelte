<!-- @component Holds the X-ray: beside the shop on a laptop, and on a phone a sheet that folds away and keeps recording. -->
<script lang="ts">
  import Icon from '../components/Icon.svelte';
  import Lazy from '../components/Lazy.svelte';
  import type { LoadSection } from './sections.ts';

  const { load, onclose, folded = false }: { load: LoadSection; onclose: () => void; folded?: boolean } = $props();
  // svelte-ignore state_referenced_locally
  let isFolded = $state(folded);
</script>

<aside class={['xray-frame no-print', { folded: isFolded }]} aria-labelledby="xray-heading">
  <header>
    <Icon name="xray" />
    <h2 id="xray-heading">X-ray</h2>
    <button class="fold button quiet small" aria-expanded={!isFolded} onclick={() => (isFolded = !isFolded)}>
      {isFolded ? 'Show' : 'Fold away'}
      <Icon name={isFolded ? 'chevron-up' : 'chevron-down'} size={16} />
    </button>
    <button class="button icon" aria-label="Close X-ray" onclick={onclose}><Icon name="close" /></button>
  </header>
  <div><Lazy {load} /></div>
</aside>

<style>
  :global(:root:has(.xray-frame)) {
    --side-panel: clamp(28rem, 38vw, 36rem);
  }

  aside {
    position: sticky;
    top: 0;
    display: grid;
    flex: none;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    width: var(--side-panel);
    height: 100dvh;
    border-left: 1px solid var(--line);
    background: var(--surface);
  }

  header {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    height: var(--header-height);
    padding-inline: var(--space-4) var(--space-1);
    box-shadow: 0 1px var(--line);
  }

  h2 {
    margin-right: auto;
    font-size: var(--text-lg);
  }

  .fold {
    display: none;
  }

  /* On a projector there is no room beside the shop for both the calls and the state, so stepping takes the screen. */
  :global(:root[data-presenting]) aside:has(:global(:not([hidden]) > .stepping)) {
    position: fixed;
    z-index: 60;
    inset: 0;
    width: auto;
    height: 100dvh;
  }

  @media (max-width: 63.99rem) {
    :global(:root:has(.xray-frame)) {
      --side-panel: 0px;
      --sheet-height: var(--header-height);
    }

    :global(body:has(.xray-frame)) {
      padding-bottom: var(--sheet-height);
    }

    aside {
      position: fixed;
      z-index: 40;
      inset: auto 0 0;
      width: auto;
      height: 72dvh;
      border: 0;
      border-radius: var(--radius-lg) var(--radius-lg) 0 0;
      box-shadow: 0 -4px 28px var(--scrim);
    }

    .fold {
      display: inline-flex;
    }

    /* Folded, it rests on any bar that the page keeps at the bottom. */
    .folded {
      bottom: var(--bottom-bar, 0);
      height: var(--header-height);
      box-shadow: 0 -1px 8px var(--line-strong);
    }

    .folded div {
      display: none;
    }
  }
</style>
