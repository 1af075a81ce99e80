import { Registry } from '../shared/registry.ts';
import { DigitalOrderProcessor } from './digital-order-processor.ts';
import type { Fulfilment } from './fulfilment.ts';
import { OrderProcessor } from './order-processor.ts';
import type { OrderItem } from './order-terms.ts';
import type { Reversal } from './reversal.ts';
import type { Sale } from './sale.ts';
import { StandardOrderProcessor } from './standard-order-processor.ts';
import { SubscriptionOrderProcessor } from './subscription-order-processor.ts';

/** Runs the steps once for a mixed cart, and hands each item to its own processor. So it is still one order. */
export class MixedOrderProcessor extends OrderProcessor {
  readonly #processors: OrderProcessors;

  constructor(processors: OrderProcessors) {
    super();
    this.#processors = processors;
  }

  override validateItems(items: readonly OrderItem[], sale: Sale): void {
    for (const [processor, own] of this.#share(items)) processor.validateItems(own, sale);
  }

  fulfil(items: readonly OrderItem[], fulfilment: Fulfilment): void {
    for (const [processor, own] of this.#share(items)) processor.fulfil(own, fulfilment);
  }

  override validateRefund(items: readonly OrderItem[], reversal: Reversal): void {
    for (const [processor, own] of this.#share(items)) processor.validateRefund(own, reversal);
  }

  override undo(items: readonly OrderItem[], reversal: Reversal): void {
    for (const [processor, own] of this.#share(items)) processor.undo(own, reversal);
  }

  #share(items: readonly OrderItem[]): [OrderProcessor, OrderItem[]][] {
    const names = [...new Set(items.map((item) => item.processor))];
    return names.map((name) => [this.#processors.get(name), items.filter((item) => item.processor === name)]);
  }
}

/** Processors by name. A product names the one that delivers it. */
export class OrderProcessors extends Registry<OrderProcessor> {
  constructor() {
    super('processor', 'order processor');
  }

  static standard(): OrderProcessors {
    return new OrderProcessors()
      .register('standard', new StandardOrderProcessor())
      .register('digital', new DigitalOrderProcessor())
      .register('subscription', new SubscriptionOrderProcessor());
  }

  forItems(items: readonly OrderItem[]): OrderProcessor {
    const [first, ...others] = new Set(items.map((item) => item.processor));
    return first && others.length === 0 ? this.get(first) : new MixedOrderProcessor(this);
  }
}
