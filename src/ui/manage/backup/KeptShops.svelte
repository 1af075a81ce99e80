<!-- @component The shops that a restore replaced, each one tap from coming back. -->
<script lang="ts">
  import type { KeptShop } from '../../../app/ports/backups.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { ignoreStrayTaps } from '../../components/stray-taps.ts';
  import When from '../../components/When.svelte';
  import { counted } from '../shared/counted.ts';

  const shop = useShop();
  const notices = useNotices();
  const kept = live(async () => (await shop.context.backups()).keptShops());
  let isBusy = $state(false);

  async function bringBack({ id, shopName }: KeptShop) {
    if (isBusy) return;
    isBusy = true;
    await notices.attempt(async () => {
      await (await shop.context.backups()).bringBack(id);
      await shop.shopping.refresh();
    }, `${shopName} is back as it was. Any sales made since are in the shop that is now kept.`);
    isBusy = false;
  }

  async function discard({ id, isBackedUp }: KeptShop) {
    const isSure = await notices.confirm({
      title: 'Delete this replaced shop?',
      message: `${isBackedUp ? '' : 'It has work that is in no backup. '}It cannot be brought back afterwards.`,
      confirmLabel: 'Delete for good',
      danger: true,
    });
    if (isSure) await notices.attempt(async () => (await shop.context.backups()).discard(id), 'It is deleted.');
  }
</script>

{#if kept.value?.length}
  <section class="card stack" aria-labelledby="kept-shops" {@attach ignoreStrayTaps}>
    <h2 id="kept-shops">Replaced by a restore</h2>
    {#each kept.value as one (one.id)}
      <div class="row between">
        <div>
          <p><strong>{one.shopName}</strong>, as it was on <When at={one.replacedAt} /></p>
          <p class="muted small">
            {counted(one.orders, 'order')} and {counted(one.products, 'product')}.
            {#if one.lastInvoice > 0}Its last invoice is number {one.lastInvoice.toLocaleString()}.{/if}
            {#if !one.isBackedUp}It has work that is in no backup.{/if}
          </p>
        </div>
        <div class="row tight">
          <button class="button" aria-busy={isBusy} onclick={() => bringBack(one)}>Bring it back</button>
          <button class="button danger" onclick={() => discard(one)}>Delete</button>
        </div>
      </div>
    {/each}
  </section>
{/if}
