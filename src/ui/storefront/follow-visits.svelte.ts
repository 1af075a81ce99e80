import type { Shop } from '../../app/shop.ts';
import { observe } from '../bridge/live.svelte.ts';
import { draftsOf } from '../components/drafts/drafts.ts';
import type { Notices } from '../components/notices.svelte.ts';
import type { Router } from '../routing/router.svelte.ts';

/** Makes this tab drop the last person's drafts, notices and searches when the device changes hands, in any tab. */
export function followVisits(shop: Shop, router: Router, notices: Notices): void {
  // Once they are open, the drafts follow the visit by themselves.
  draftsOf(shop);
  const shopping = observe(shop.shopping);
  const visit = $derived(shopping().visit);
  $effect.pre(() => {
    router.belongTo(visit);
    return () => notices.clear();
  });
}
