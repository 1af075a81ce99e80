<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { withNamesIsolated } from '../../../domain/text/text-direction.ts';
  import { live, observe } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PageHeader from '../../components/PageHeader.svelte';
  import When from '../../components/When.svelte';
  import { href } from '../../routing/route.ts';
  import { ShowMore } from './show-more.ts';

  const shop = useShop();
  const notices = useNotices();
  const shopping = observe(shop.shopping);
  const box = $derived(shopping().inbox);
  const shown = new ShowMore();
  const messages = live((shop) => (box ? shop.mailboxes.messages(box, { limit: shown.limit }) : []));

  /** Seeing a message reads it. It keeps its "New" mark until the page is left. */
  const fresh = new SvelteSet<string>();
  $effect(() => {
    const unread = messages.value?.filter(({ isRead }) => !isRead) ?? [];
    for (const { id } of unread) fresh.add(id);
    if (box && unread.length > 0) void notices.attempt(() => shop.mailboxes.markAllRead(box));
  });
</script>

<div class="inbox stack">
  <PageHeader title="Inbox" />
  <Loaded query={messages}>
    {#snippet children(messages)}
      {#each messages as { id, subject, body, at, priority, orderId } (id)}
        <article class="card stack tight">
          <p class="row tight muted small">
            <When {at} />
            {#if fresh.has(id)}<span class="badge accent">New</span>{/if}
            {#if priority === 'urgent'}<span class="badge bad">Urgent</span>{/if}
          </p>
          <h2>{withNamesIsolated(subject)}</h2>
          <p class="body">{withNamesIsolated(body)}</p>
          {#if orderId}<div><a class="button small" href={href(['order', orderId])}>View the order</a></div>{/if}
        </article>
      {:else}
        <EmptyState icon="inbox" title="No messages yet" text="News of your orders arrives here." />
      {/each}
      {#if shown.isFilledBy(messages)}
        <button class="button" onclick={() => shown.more()}>Show older messages</button>
      {/if}
    {/snippet}
  </Loaded>
</div>

<style>
  .inbox {
    justify-self: center;
    width: min(100%, 44rem);
  }

  h2 {
    font-size: var(--text-lg);
  }

  .body {
    white-space: pre-line;
  }
</style>
