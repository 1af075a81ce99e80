<script lang="ts">
  import { OutboxSender } from '../../../app/messages/outbox-sender.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import Views from '../shared/Views.svelte';
  import Channels from './Channels.svelte';
  import Inbox from './Inbox.svelte';
  import Outbox from './Outbox.svelte';
  import Undelivered from './Undelivered.svelte';

  const router = useRouter();
  const view = $derived(router.route.query.get('view'));
  const post = live(async (shop) => {
    const outbox = new OutboxSender(await shop.salesContext());
    return { outbox, entries: await outbox.undelivered() };
  });
  const views = $derived([
    { value: '', label: 'Inbox' },
    { value: 'outbox', label: 'Outbox' },
    { value: 'failed', label: post.value?.entries.length ? `Failed (${post.value.entries.length})` : 'Failed' },
    { value: 'channels', label: 'Channels' },
  ]);
</script>

<div class="stack">
  <PageHeader title="Notifications" />
  <Views label="Which part" {views} />
  {#if view === 'outbox'}
    <Outbox />
  {:else if view === 'failed'}
    <Loaded query={post}>{#snippet children(undelivered)}<Undelivered {...undelivered} />{/snippet}</Loaded>
  {:else if view === 'channels'}
    <Channels />
  {:else}
    <Inbox />
  {/if}
</div>
