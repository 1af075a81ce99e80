import type { SalesChannel } from '../../../domain/orders/order-terms.ts';
import type { Order } from '../../../domain/orders/order.ts';

export const CHANNELS: Record<SalesChannel, string> = { online: 'Shop', till: 'Till', renewal: 'Renewal' };

export function buyerOf({ progress: { buyer }, terms }: Order): string {
  const known = buyer.name ?? buyer.email;
  if (known) return known;
  if (terms.customerId) return 'Erased customer';
  return terms.channel === 'till' ? 'Walk-in' : 'Guest';
}
