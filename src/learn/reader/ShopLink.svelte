<!-- @component Sends the learner to the shop with the X-ray on, and sends the lesson's steps along with them. -->
<script lang="ts">
  import { getAllContexts, mount, unmount } from 'svelte';
  import { useShop } from '../../ui/bridge/shop-context.ts';
  import Icon from '../../ui/components/Icon.svelte';
  import { useNotices } from '../../ui/components/notices.svelte.ts';
  import { Route } from '../../ui/routing/route.ts';
  import { useRouter } from '../../ui/routing/router.svelte.ts';
  import { sectionAddress } from '../course/links.ts';
  import type { Walkthrough, LessonSummary } from '../course/lesson.ts';
  import { startFromCart } from '../course/starting-cart.ts';
  import WalkthroughCard from './WalkthroughCard.svelte';

  const { walkthrough, lesson }: { walkthrough: Walkthrough; lesson: LessonSummary } = $props();
  const [shop, router, notices, context] = [useShop(), useRouter(), useNotices(), getAllContexts()];
  const wayBack = $derived(sectionAddress(lesson.id, 'shop'));

  /** The card must outlive the lesson's page, so it is mounted beside the app and not inside it. */
  async function begin() {
    await startFromCart(shop, walkthrough.cart);
    const props = {
      lesson: lesson.label,
      wayBack,
      stepsHtml: walkthrough.stepsHtml,
      onclose: () => void unmount(card),
    };
    router.go(new Route(walkthrough.route).with({ xray: 'on' }));
    const card = mount(WalkthroughCard, { target: document.body, context, props });
  }

  async function openDemo() {
    await (await shop.context.deviceShops()).open('demo', wayBack);
  }
</script>

{#if shop.kind === 'own'}
  <p class="notice info">
    Your own shop is open. These steps use the demo’s products, and must not add to your real sales.
  </p>
  <div><button class="button primary" onclick={() => notices.attempt(openDemo)}>Switch to the demo shop</button></div>
{:else}
  <div class="row">
    <button class="button primary" onclick={() => notices.attempt(begin)}>
      <Icon name="xray" size={18} />
      {walkthrough.label}
    </button>
    <span class="muted small">
      These steps come with you. You start as a guest, with {walkthrough.cart.length > 0
        ? 'the cart that they need'
        : 'an empty cart'}.
    </span>
  </div>
{/if}
