<!-- @component Lets a guest who has finished take their orders and messages off the storefront. -->
<script lang="ts">
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useRouter } from '../../routing/router.svelte.ts';

  const QUESTION = {
    title: 'Clear your details?',
    message: 'Your orders, downloads and messages will no longer open here. The seller keeps the orders.',
    confirmLabel: 'Clear them',
  };

  const [shop, router, notices] = [useShop(), useRouter(), useNotices()];

  async function leave() {
    if (!(await notices.confirm(QUESTION))) return;
    await (await shop.account()).leave();
    router.go('#/', { replace: true });
  }
</script>

<button class="button quiet" onclick={() => notices.attempt(leave)}>Finish and clear my details</button>
