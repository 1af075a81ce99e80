import { OrderDesk } from '../../../app/office/order-desk.ts';
import type { Shop } from '../../../app/shop.ts';

/** The desk needs the parts of the shop that load on demand, so it is fetched when there is work for it. */
export async function atDesk<Result>(shop: Shop, work: (desk: OrderDesk) => Promise<Result>): Promise<Result> {
  return work(new OrderDesk(await shop.salesContext()));
}
