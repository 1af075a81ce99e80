import { BreakableChannel } from '../adapters/breakable-channel.ts';
import { EmailChannel, InAppChannel, SmsChannel } from '../adapters/mailbox-channels.ts';
import { PushChannel } from '../adapters/push-channel.ts';
import { SimulatedGateway } from '../adapters/simulated-gateway.ts';
import type { SalesServices, ShopContext } from '../app/shop-context.ts';
import { NotificationService } from '../domain/notifications/notification-service.ts';
import { OrderProcessors } from '../domain/orders/order-processors.ts';
import { PaymentMethods } from '../domain/payments/payment-methods.ts';

/** A new payment method, order processor or channel is registered here. */
export function assembleCounter({
  store,
  faults,
  kind,
}: Pick<ShopContext, 'store' | 'faults' | 'kind'>): SalesServices {
  const channels = [new EmailChannel(store), new SmsChannel(store), new PushChannel(), new InAppChannel(store)];
  return {
    paymentMethods: PaymentMethods.standard(new SimulatedGateway(store, faults)),
    processors: OrderProcessors.standard(),
    notifications: new NotificationService(
      kind === 'demo' ? channels.map((channel) => new BreakableChannel(channel, faults)) : channels,
    ),
  };
}
