import { OrderDesk } from '../../../app/office/order-desk.ts';
import { useShop } from '../../bridge/shop-context.ts';

/** The desk needs the parts of the shop that load on demand, so it is fetched when there is work for it. */
export function useOrderDesk(): <Result>(work: (desk: OrderDesk) => Promise<Result>) => Promise<Result> {
  const shop = useShop();
  return async (work) => work(new OrderDesk(await shop.salesContext()));
}
