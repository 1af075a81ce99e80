<script lang="ts">
  import { SELLER_INBOX } from '../../../domain/notifications/notification.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import Mailbox from './Mailbox.svelte';
  import MessageRow from './MessageRow.svelte';

  const { mailboxes } = useShop();
  const notices = useNotices();
  const unread = live(({ mailboxes }) => mailboxes.unreadCount(SELLER_INBOX));
</script>

{#if unread.value}
  <div class="row between">
    <p class="muted small">{unread.value} unread</p>
    <button
      type="button"
      class="button small"
      onclick={() => notices.attempt(() => mailboxes.markAllRead(SELLER_INBOX))}
    >
      Mark all as read
    </button>
  </div>
{/if}
<Mailbox
  box={SELLER_INBOX}
  emptyText="You hear here when a product runs low. Customers have their own inbox, in the shop."
>
  {#snippet row(message)}
    <MessageRow {message} badge={message.isRead ? undefined : { label: 'New', tone: 'accent' }} />
  {/snippet}
</Mailbox>
