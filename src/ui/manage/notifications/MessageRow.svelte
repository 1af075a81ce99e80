<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Message } from '../../../app/ports/repositories.ts';
  import { withNamesIsolated } from '../../../domain/text/text-direction.ts';
  import When from '../../components/When.svelte';

  interface Props {
    message: Pick<Message, 'subject' | 'body' | 'at' | 'priority' | 'to'>;
    badge?: { label: string; tone?: string };
    /** What can be done with it. */
    children?: Snippet;
  }

  const { message, badge, children }: Props = $props();
</script>

<li class="entry">
  <div class="grow">
    <p class="row tight muted small">
      {#if badge}<span class={['badge', badge.tone]}>{badge.label}</span>{/if}
      {#if message.priority === 'urgent'}<span class="badge bad">Urgent</span>{/if}
      {#if message.to}<span>To {message.to}</span>{/if}
      <When at={message.at} />
    </p>
    <strong>{withNamesIsolated(message.subject)}</strong>
    <p class="small">{withNamesIsolated(message.body)}</p>
  </div>
  {#if children}<div class="row tight">{@render children()}</div>{/if}
</li>

<style>
  li {
    flex-wrap: wrap;
    padding-block: var(--space-3);
  }

  .grow {
    flex-basis: 18rem;
    gap: 0.125rem;
  }

  p.row {
    row-gap: 0;
  }
</style>
