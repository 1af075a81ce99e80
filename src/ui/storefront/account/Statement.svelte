<!-- @component Every change to a balance, newest first, folded away until it is asked for. -->
<script lang="ts">
  import type { Instant } from '../../../domain/shared/calendar.ts';
  import When from '../../components/When.svelte';

  interface Props {
    title: string;
    entries: readonly { id: string; at: Instant; reason: string; change: string }[];
  }

  const { title, entries }: Props = $props();
</script>

{#if entries.length > 0}
  <details>
    <summary class="small">{title}</summary>
    <ul class="list small">
      {#each entries.toReversed() as { id, at, reason, change } (id)}
        <li>
          <div>
            <p>{reason}</p>
            <p class="muted"><When {at} /></p>
          </div>
          <strong class="num">{change}</strong>
        </li>
      {/each}
    </ul>
  </details>
{/if}

<style>
  li {
    display: flex;
    gap: var(--space-4);
    justify-content: space-between;
    overflow-wrap: anywhere;
  }
</style>
