<!-- @component Offers to fetch the pictures that products name on other sites. Nothing is requested before the tap. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { Progress } from '../../../app/transfer/catalog-import.ts';
  import type { PictureTally, WaitingPictures } from '../../../app/transfer/picture-fetching.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { explain } from '../../components/explain.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { counted } from '../shared/counted.ts';
  import ImportProgress from './ImportProgress.svelte';

  const HOSTS_NAMED = 5;
  const shop = useShop();
  const notices = useNotices();
  let fetching = $state.raw<AbortController>();
  let tally = $state.raw<PictureTally>();
  let progress = $state.raw<Progress>({ stage: 'fetching' });

  /** A search starts a worker that reads the whole catalogue, so its answer is kept until the catalogue changes. */
  let lastSearch: Promise<WaitingPictures> | undefined;
  const search = async () => (await shop.context.transfer()).waitingPictures();
  onDestroy(
    shop.changes.subscribe((changes) => {
      if (changes.touched('catalogPages')) lastSearch = undefined;
    }),
  );

  const waiting = live(() => (fetching ? undefined : (lastSearch ??= search())));
  const hosts = $derived(waiting.value?.hosts ?? []);

  async function fetchOrStop() {
    if (fetching) return fetching.abort();
    const agreed = hosts;
    const { signal } = (fetching = new AbortController());
    tally = undefined;
    try {
      tally = await (await shop.context.transfer()).fetchPictures(agreed, (soFar) => (progress = soFar), signal);
    } catch (error) {
      notices.toast(signal.aborted ? 'Stopped. The pictures fetched so far are kept.' : explain(error));
    }
    fetching = undefined;
  }
</script>

{#if hosts.length > 0 || tally || fetching}
  <section class="card stack" aria-labelledby="web-pictures">
    <h2 id="web-pictures">Pictures on other sites</h2>
    {#if fetching}
      <ImportProgress {progress} />
    {:else if tally}
      <p class="notice {tally.failed > 0 ? 'warn' : 'ok'}" role="status">
        {counted(tally.kept, 'picture')} kept for offline use.
        {#if tally.failed > 0}
          {counted(tally.failed, 'picture')} could not be fetched: the site is out of reach, or does not let other sites copy
          from it. You can add photos under Products.
        {/if}
      </p>
    {/if}
    {#if waiting.value && hosts.length > 0}
      <p>
        Your products name {counted(waiting.value.count, 'picture')} on
        <strong>{hosts.slice(0, HOSTS_NAMED).join(', ')}</strong>{hosts.length > HOSTS_NAMED
          ? ` and ${counted(hosts.length - HOSTS_NAMED, 'other site')}`
          : ''}. They are requested only if you agree, and then kept on this device. Until then, products show a
        placeholder.
      </p>
    {/if}
    {#if hosts.length > 0 || fetching}
      <div>
        <button class={['button', { primary: !fetching }]} onclick={fetchOrStop}>
          {fetching ? 'Stop' : 'Fetch pictures'}
        </button>
      </div>
    {/if}
  </section>
{/if}
