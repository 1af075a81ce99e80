<script lang="ts">
  import { useRouter } from '../../routing/router.svelte.ts';
  import CustomerList from './CustomerList.svelte';
  import CustomerPage from './CustomerPage.svelte';

  const router = useRouter();
  const id = $derived(router.route.segments[2]);
</script>

{#if id}
  {#key id}<CustomerPage {id} />{/key}
{:else}
  <CustomerList />
{/if}
