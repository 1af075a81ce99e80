<!-- @component Which shop this is, and links to its pages, in their groups. -->
<script lang="ts">
  import { SELLER_INBOX } from '../../../domain/notifications/notification.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import HandOver from '../shared/HandOver.svelte';
  import { linkTo, type ManagePage } from './pages.ts';

  interface Props {
    pages: readonly ManagePage[];
    current?: ManagePage;
    onleave?: () => void;
  }

  const { pages, current, onleave }: Props = $props();
  const shop = useShop();
  const settings = useSettings();
  const unread = live((shop) => shop.mailboxes.unreadCount(SELLER_INBOX));
  const inUse = live((shop) => Promise.all(pages.map(async (page) => (await page.isInUse?.(shop)) && page.path)));
  const isWanted = ({ path, feature, isInUse }: ManagePage) =>
    (!feature || settings().features.includes(feature)) && (!isInUse || inUse.value?.includes(path));
  const listed = $derived(pages.filter((page) => page === current || shop.kind === 'demo' || isWanted(page)));
  const groups = $derived(
    ['daily', 'business', 'shop']
      .map((name) => listed.filter(({ group }) => group === name))
      .filter((group) => group.length > 0),
  );
</script>

<div class="stack tight">
  <p class="shop">
    <strong class="one-line">{settings().name}</strong>
    {#if shop.kind === 'demo'}<span class="badge accent">Demo</span>{/if}
  </p>
  {#each groups as group (group[0])}
    <ul class="plain">
      {#each group as page (page.path)}
        <li>
          <a href={linkTo(page)} aria-current={page === current ? 'page' : undefined} onclick={onleave}>
            <Icon name={page.icon} size={18} />
            {page.label}
            {#if page.path === 'notifications' && unread.value}
              <span class="badge accent">{unread.value}<span class="visually-hidden"> unread</span></span>
            {/if}
          </a>
        </li>
      {/each}
    </ul>
  {/each}
  <HandOver />
  {#if shop.kind === 'demo'}
    <a class="own" href="#/manage/setup" onclick={onleave}><Icon name="store" size={18} /> My own shop</a>
  {:else}
    <a href="#/manage/setup" onclick={onleave}><Icon name="store" size={18} /> Switch to the demo</a>
  {/if}
</div>

<style>
  .shop,
  a {
    position: relative;
    display: flex;
    gap: var(--space-3);
    align-items: center;
    min-height: var(--target);
    padding-inline: var(--space-3);
  }

  strong {
    font-family: var(--font-display);
    font-size: 1.0625rem;
    font-weight: 520;
  }

  .badge {
    margin-left: auto;
  }

  ul + ul {
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }

  a {
    border-radius: var(--radius);
    outline-offset: -2px;
    font-size: var(--text-md);
    text-decoration: none;
  }

  a:hover {
    background: var(--sunken);
  }

  .own {
    color: var(--accent);
    font-weight: 600;
  }

  a[aria-current] {
    background: var(--brand-soft);
    font-weight: 600;
  }
</style>
