<script lang="ts">
  import { live, observe } from '../../bridge/live.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon, { type IconName } from '../../components/Icon.svelte';
  import SearchBox from './SearchBox.svelte';

  const settings = useSettings();
  const shop = useShop();
  const shopping = observe(shop.shopping);
  const cart = observe(shop.shopping.cart);
  const inbox = $derived(shopping().inbox);
  const unread = live((shop) => (inbox ? shop.mailboxes.unreadCount(inbox) : 0));
  const logo = $derived(settings().logo);
  const inCart = $derived(cart().totalQuantity);
</script>

{#snippet link(href: string, icon: IconName, name: string, count = 0, counted = '')}
  <a class="button icon" {href} aria-label={count ? `${name}, ${count} ${counted}` : name} title={name}>
    <Icon name={icon} size={22} />
    {#if count}{#key count}<span>{count > 99 ? '99+' : count}</span>{/key}{/if}
  </a>
{/snippet}

<header class="no-print">
  <div class="page">
    <a class={['name', { 'with-logo': logo }]} href="#/">
      {#if logo}{#await import('../../brand/Logo.svelte') then { default: Logo }}<Logo {logo} />{/await}{/if}
      <bdi>{settings().name}</bdi>
    </a>
    <SearchBox />
    <nav aria-label="Your things">
      {@render link('#/inbox', 'bell', 'Inbox', unread.value, 'unread')}
      {@render link('#/account', 'user', 'Account')}
      {@render link('#/cart', 'bag', 'Cart', inCart, inCart === 1 ? 'item' : 'items')}
    </nav>
  </div>
</header>

<style>
  header {
    z-index: 5;
    top: 0;
    border-bottom: 1px solid var(--line);
    background: var(--paper);
  }

  @media (min-height: 40rem) {
    header {
      position: sticky;
    }
  }

  .page {
    display: grid;
    grid-template: 'name links' 'search search' / minmax(0, 1fr) auto;
    gap: var(--space-1) var(--space-4);
    align-items: center;
    padding-block: var(--space-1) var(--space-2);
  }

  .name {
    --logo-height: 2.25rem;
    display: flex;
    align-items: center;
    justify-self: start;
    max-width: 100%;
    color: var(--shop-name, inherit);
    font-family: var(--font-display);
    font-size: clamp(1.5rem, 2.4cqw, 1.875rem);
    font-weight: 520;
    letter-spacing: -0.025em;
    line-height: var(--target);
    text-decoration: none;
  }

  .with-logo {
    gap: var(--space-2);
    font-size: clamp(1.125rem, 2.4cqw, 1.875rem);
  }

  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  nav {
    display: flex;
    grid-area: links;
    justify-content: end;
    margin-right: -0.625rem;
  }

  nav a {
    position: relative;
  }

  span {
    position: absolute;
    top: 0.1875rem;
    right: 0;
    min-width: 1.125rem;
    padding-inline: var(--space-1);
    border-radius: var(--radius-pill);
    background: var(--accent);
    color: var(--on-accent);
    font-size: 0.6875rem;
    font-weight: 650;
    line-height: 1.125rem;
    animation: pop 240ms ease-out;
  }

  @keyframes pop {
    from {
      scale: 1.5;
    }
  }

  @container storefront (min-width: 44rem) {
    .page {
      grid-template: 'name search links' / minmax(0, 1fr) minmax(0, 1.2fr) minmax(0, 1fr);
      padding-block: var(--space-3);
    }
  }
</style>
