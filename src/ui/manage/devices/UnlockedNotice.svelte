<!-- @component At a helper's till, reminds the owner who has typed the PIN to lock the back office again. -->
<script lang="ts">
  import { live, observe } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { lockOf } from '../../lock/shop-lock.ts';

  const [lock, notices] = [observe(lockOf(useShop())), useNotices()];
  const lockState = live(() => lock().state());
</script>

{#if lockState.value === 'unlocked'}
  <div class="notice warn row tight between">
    <p>The back office is unlocked.</p>
    <button type="button" class="button small" onclick={() => notices.attempt(() => lock().handToHelper())}>
      <Icon name="lock" size={16} /> Lock it
    </button>
  </div>
{/if}
