<script lang="ts">
  import type { OutboxSender } from '../../../app/messages/outbox-sender.ts';
  import type { OutboxEntry } from '../../../app/ports/repositories.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { channelLabel } from '../shared/channel-label.ts';
  import MessageRow from './MessageRow.svelte';

  const { outbox, entries }: { outbox: OutboxSender; entries: readonly OutboxEntry[] } = $props();
  const notices = useNotices();

  async function retry(id: string) {
    const sender = outbox; // Read now: the seller may leave this list before the retry ends.
    await sender.retry(id);
    const hasFailed = (await sender.undelivered()).some(({ notification }) => notification.id === id);
    notices.toast(hasFailed ? 'It failed again.' : 'Delivered.', hasFailed ? { tone: 'bad' } : {});
  }

  async function discard(id: string) {
    const question = {
      title: 'Discard this message?',
      message: 'It will never be sent.',
      confirmLabel: 'Discard',
      danger: true,
    };
    if (await notices.confirm(question)) await notices.attempt(() => outbox.discard(id), 'Discarded.');
  }
</script>

{#if entries.length === 0}
  <EmptyState
    icon="check-circle"
    title="Everything was delivered"
    text="A message that a channel fails to take waits here."
  />
{:else}
  <ul class="entries">
    {#each entries as { notification, failed } (notification.id)}
      <MessageRow
        message={{ ...notification, to: notification.recipient.email }}
        badge={{ label: `${failed.map(channelLabel).join(' and ')} failed`, tone: 'bad' }}
      >
        <button type="button" class="button small" onclick={() => notices.attempt(() => retry(notification.id))}>
          Retry
        </button>
        <button type="button" class="button quiet small" onclick={() => discard(notification.id)}>Discard</button>
      </MessageRow>
    {/each}
  </ul>
{/if}
