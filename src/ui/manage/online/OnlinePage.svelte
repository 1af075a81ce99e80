<!-- @component Publishing the shop's site, or taking in an order from it. -->
<script lang="ts">
  import { useRouter } from '../../routing/router.svelte.ts';
  import PublishPage from './PublishPage.svelte';
  import ReceivePage from './ReceivePage.svelte';

  const router = useRouter();
</script>

{#if router.route.segments[2] === 'receive'}
  {#key router.route.hash}<ReceivePage linked={router.route.query.get('request') ?? ''} />{/key}
{:else}
  <PublishPage />
{/if}
