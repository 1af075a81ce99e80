<script lang="ts">
  import { Publisher } from '../../../app/online/publisher.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import PublishForm from './PublishForm.svelte';

  const shop = useShop();
  const query = live((shop) => new Publisher(shop.context).settings());
</script>

<div class="stack">
  <PageHeader
    title="Web shop"
    text="Publish your products as a site of your own, with no server and no monthly fee. Visitors send you their order as a message, and you paste it here."
  >
    <a class="button" href="#/manage/online/receive"><Icon name="inbox" size={18} /> Receive an order</a>
  </PageHeader>
  {#if shop.kind === 'demo'}
    <p class="notice info">
      Try it: open the preview, order something as a visitor, and then choose “Receive it as the seller”.
    </p>
  {/if}
  <Loaded {query}>
    {#snippet children(saved)}<PublishForm {saved} />{/snippet}
  </Loaded>
</div>
