<!-- @component While it is on the page, it adds the search words that orders of earlier releases lack, and shows how far it is. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { refreshOrderSearch } from '../../../app/office/order-search.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';

  const { store } = useShop().context;
  const notices = useNotices();
  let share = $state<number>();
  let hasLeft = false;

  async function refresh() {
    try {
      for await (const done of refreshOrderSearch(store)) {
        if (hasLeft) break;
        share = done;
      }
    } finally {
      share = undefined;
    }
  }

  onMount(() => {
    void notices.attempt(refresh);
    return () => (hasLeft = true);
  });
</script>

{#if share !== undefined}
  <div class="stack tight">
    <p class="muted small" role="status">
      Adding older orders to the search. Until that is done, a product or a credit note may not find them all.
    </p>
    <progress aria-label="Older orders added" value={share}></progress>
  </div>
{/if}
