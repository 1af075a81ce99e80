import { InvalidValue } from '../shared/errors.ts';
import type { Fulfilment } from './fulfilment.ts';
import { OrderProcessor } from './order-processor.ts';
import type { OrderItem } from './order-terms.ts';
import type { Sale } from './sale.ts';

/** Makes a shipment of whatever goes in a parcel. */
export class StandardOrderProcessor extends OrderProcessor {
  override validateItems(items: readonly OrderItem[], { origin, address }: Sale): void {
    const parcelItem = items.find((item) => item.requiresShipping);
    if (parcelItem && origin.handover === 'ship' && !address) {
      throw new InvalidValue('address', `${parcelItem.name} is shipped, so the order needs a delivery address.`);
    }
  }

  fulfil(items: readonly OrderItem[], { order, now }: Fulfilment): void {
    const parcel = items.filter((item) => item.requiresShipping);
    if (parcel.length > 0 && order.terms.handover !== 'in-person') order.prepareShipment(parcel, now);
  }
}
