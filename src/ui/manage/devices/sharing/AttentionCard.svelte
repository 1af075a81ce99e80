<!-- @component What two devices did at once and merging could not settle, each with the action that settles it. -->
<script lang="ts">
  import { withNamesIsolated } from '../../../../domain/text/text-direction.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import { explain } from '../../../components/explain.ts';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import { ignoreStrayTaps } from '../../../components/stray-taps.ts';
  import { href } from '../../../routing/route.ts';
  import Card from '../../shared/Card.svelte';
  import { liveSharing } from './live-sharing.svelte.ts';

  const AT_FIRST = 10;

  const [shop, notices] = [useShop(), useNotices()];
  const attention = liveSharing((sharing) => sharing.attention(), 300);
  let shown = $state(AT_FIRST);

  const settle = (id: string) =>
    notices.attempt(async () => (await shop.context.sharing()).settle(id), 'It is off the list, on every device.');
</script>

{#if attention.error}
  <p class="notice bad" role="alert">{explain(attention.error)}</p>
{:else if attention.value?.length}
  <Card title="Needs attention" text="These happened on two devices while they were apart. Every sale stands.">
    <ul class="entries" {@attach ignoreStrayTaps}>
      {#each attention.value.slice(0, shown) as { id, text, action } (id)}
        <li class="stack tight">
          <p>{withNamesIsolated(text)}</p>
          <div class="row tight">
            <a class="button small primary" href={href(action.path, action.query)}>{action.label}</a>
            <button type="button" class="button small quiet" onclick={() => settle(id)}>Mark as seen</button>
          </div>
        </li>
      {/each}
    </ul>
    {#if attention.value.length > shown}
      <div class="row">
        <button type="button" class="button" onclick={() => (shown += 50)}>
          Show more ({(attention.value.length - shown).toLocaleString()} left)
        </button>
      </div>
    {/if}
  </Card>
{/if}

<style>
  li {
    padding: var(--space-3) var(--space-2);
    overflow-wrap: anywhere;
  }
</style>
