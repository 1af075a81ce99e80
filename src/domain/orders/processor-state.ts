import type { OrderItem } from './order-terms.ts';

/** What one processor remembers from order to order. It is saved with the order, and is in every backup. */
export interface ProcessorState {
  get<Value>(key: string): Value | undefined;
  /** The value must be plain JSON. `undefined` removes the key. */
  set(key: string, value: unknown): void;
}

/** The state of the processor that delivers this item. */
export type StateOf = (item: Pick<OrderItem, 'processor'>) => ProcessorState;
