<script lang="ts">
  import type { SellerPresent } from '../../../app/storefront/account.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { prepareDownload } from './prepare-download.ts';

  const { orders, seller }: { orders: readonly Order[]; seller?: SellerPresent } = $props();
  const shop = useShop();
  const notices = useNotices();
  let isBusy = false;

  /** The file is fetched before it is counted, so that a failed fetch costs the buyer nothing. */
  async function download(orderId: string, sku: string) {
    const account = await shop.account();
    const giveFile = await prepareDownload(await account.findDownload(orderId, sku, seller));
    await account.download(orderId, sku, seller);
    giveFile();
  }

  async function downloadOnce(orderId: string, sku: string) {
    // Each one counts against the limit, so a double tap must be one download.
    if (isBusy) return;
    isBusy = true;
    await notices.attempt(() => download(orderId, sku));
    isBusy = false;
  }
</script>

<ul class="list">
  {#each orders as { id, progress } (id)}
    {#each progress.grants as { sku, name, remaining, limit, isRevoked }, index (index)}
      <li class="row between">
        <div>
          <p><strong>{name}</strong></p>
          <p class="muted small" role="status">{isRevoked ? 'Refunded' : `${remaining} of ${limit} downloads left`}</p>
        </div>
        <button
          class="button"
          aria-label="Download {name}"
          aria-disabled={remaining === 0}
          onclick={() => downloadOnce(id, sku)}
        >
          <Icon name="download" /> Download
        </button>
      </li>
    {/each}
  {/each}
</ul>
