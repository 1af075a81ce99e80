<!-- @component One of the shop's mailboxes, a page at a time. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Message } from '../../../app/ports/repositories.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import NextPages, { openEndedPage } from '../shared/NextPages.svelte';

  const PAGE_SIZE = 30;

  const { box, emptyText, row }: { box: string; emptyText: string; row: Snippet<[Message]> } = $props();
  const router = useRouter();
  const query = live((shop) =>
    openEndedPage(router.route.page, PAGE_SIZE, (page) => shop.mailboxes.messages(box, page)),
  );
</script>

<Loaded {query}>
  {#snippet children({ rows, hasMore })}
    {#if rows.length > 0}
      <ul class="entries">
        {#each rows as message (message.id)}{@render row(message)}{/each}
      </ul>
    {:else}
      <EmptyState icon="inbox" title="No messages" text={emptyText} />
    {/if}
    <NextPages {hasMore} />
  {/snippet}
</Loaded>
