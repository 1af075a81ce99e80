<!-- @component Takes the place of a seller's own shop when the browser has cleared its data. -->
<script lang="ts">
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import Lazy from '../../components/Lazy.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import { isJoinRoute, sharingScreen } from '../devices/load-sharing.ts';
  import SetupForm from '../setup/SetupForm.svelte';
  import '../shared/manage.css';
  import Restore from './Restore.svelte';

  const shop = useShop();
  const notices = useNotices();
  const router = useRouter();
  const loadJoin = sharingScreen(({ JoinPage }) => JoinPage);
  let isStartingAgain = $state(false);

  const openDemo = () => notices.attempt(async () => (await shop.context.deviceShops()).open('demo', '#/'));
</script>

<main class="page stack">
  {#if isJoinRoute(router.route)}
    <Lazy load={loadJoin} />
    <a class="button quiet" href="#/">Back</a>
  {:else}
    <PageHeader
      title="This browser has cleared your shop"
      text="Browsers delete a site’s data when they are short of room, and Safari does after seven days away. Your latest backup brings the shop back: look for a file that ends in .vitrine."
    />
    <Restore />
    {#if isStartingAgain}
      <SetupForm />
    {:else}
      <div class="row tight">
        <button class="button" onclick={() => (isStartingAgain = true)}>I have no backup: start again</button>
        <a class="button" href="#/manage/devices/join">Another device has the shop</a>
        <button class="button" onclick={openDemo}>Open the demo</button>
      </div>
    {/if}
  {/if}
</main>

<style>
  main {
    max-width: 46rem;
  }
</style>
