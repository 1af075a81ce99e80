<!-- @component The strip above every page, which leads between the shop, its back office and the course. -->
<script lang="ts">
  import { useSettings } from '../bridge/settings-context.ts';
  import { useShop } from '../bridge/shop-context.ts';
  import Icon from '../components/Icon.svelte';
  import ThemeSwitch from '../components/ThemeSwitch.svelte';
  import { focusHeading } from '../routing/arrival.ts';

  let { section, isXrayOn = $bindable() }: { section: string; isXrayOn: boolean } = $props();
  let isOnline = $state(navigator.onLine);

  const [shop, settings] = [useShop(), useSettings()];
  /** A seller's own shop leaves the course out, unless it is turned on or a link has led into it. */
  const showsCourse = $derived(
    shop.kind !== 'own' || settings().features.includes('learning') || section === 'learn' || isXrayOn,
  );

  const links = $derived([
    { name: 'shop', href: '#/', label: 'Shop' },
    { name: 'manage', href: '#/manage', label: 'Manage' },
    ...(showsCourse ? [{ name: 'learn', href: '#/learn', label: 'Learn' }] : []),
  ]);
</script>

<svelte:window bind:online={isOnline} />

<nav class={['no-print', { pinned: section === 'learn' }]} aria-label="Vitrine">
  <button class="skip button primary" onclick={() => focusHeading()}>Skip to content</button>
  {#each links as { name, href, label } (name)}
    <a {href} aria-current={name === section ? 'true' : undefined}>{label}</a>
  {/each}
  <p role="status">
    {#if !isOnline}<Icon name="offline" size={18} /> <span>Offline</span>{/if}
  </p>
  {#if showsCourse}
    <button class="xray" role="switch" aria-checked={isXrayOn} onclick={() => (isXrayOn = !isXrayOn)}>
      X-ray <i></i>
    </button>
  {/if}
  <ThemeSwitch />
</nav>

<style>
  nav {
    --ink: var(--on-deep);
    --focus: var(--on-deep);
    --sunken: var(--deep-hover);
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    min-height: var(--header-height);
    padding-inline: max(var(--gutter) - 0.625rem, (100% - var(--page-width)) / 2 + var(--gutter) - 0.625rem);
    background: var(--deep);
    color: var(--on-deep-soft);
    font-size: 0.8125rem;
    font-weight: 540;
  }

  .pinned {
    position: sticky;
    z-index: 10;
    top: 0;
  }

  nav :global(:focus-visible) {
    outline-offset: -4px;
  }

  a,
  .xray,
  p {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    min-height: var(--target);
  }

  a,
  .xray {
    padding-inline: 0.625rem;
    border: 0;
    background: none;
    text-decoration: none;
  }

  a:hover,
  a[aria-current],
  .xray:hover,
  p {
    color: var(--on-deep);
  }

  a[aria-current] {
    text-decoration: underline 2px var(--deep-accent);
    text-underline-offset: 0.5em;
  }

  p {
    margin-left: auto;
  }

  i {
    width: 1.75rem;
    height: 1rem;
    border: 1px solid;
    border-radius: var(--radius-pill);
    background: radial-gradient(circle, currentColor 0.28rem, transparent 0.32rem) left / 0.875rem no-repeat;
    transition: background-position var(--ease);
  }

  [aria-checked='true'] i {
    border-color: transparent;
    background-color: var(--deep-accent-fill);
    background-position: right;
    color: var(--on-deep);
  }

  /* A phone has room for the word alone, and the narrowest for only the crossed-out cloud. */
  @media (23rem < width <= 26rem) {
    p :global(svg) {
      display: none;
    }
  }

  @media (max-width: 23rem) {
    span {
      font-size: 0;
    }
  }

  .skip {
    position: absolute;
    z-index: 60;
    top: 0;
  }

  .skip:not(:focus) {
    translate: 0 -100%;
  }
</style>
