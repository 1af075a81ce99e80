<!-- @component The till, its cash drawer and its receipts. -->
<script lang="ts">
  import { useRouter } from '../../routing/router.svelte.ts';
  import PaperPage from '../orders/PaperPage.svelte';
  import DayPage from './DayPage.svelte';
  import Register from './Register.svelte';
  import { stayAwake } from './stay-awake.ts';

  const router = useRouter();
  const [, , part, orderId] = $derived(router.route.segments);

  $effect(stayAwake);
</script>

{#if part === 'day'}
  <DayPage />
{:else if part === 'receipt' && orderId}
  <PaperPage {orderId} usualSize="80mm" back={{ href: '#/manage/till', label: 'Till' }} />
{:else}
  <Register />
{/if}
