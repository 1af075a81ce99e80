import type { ShopEvent, Unsubscribe } from 'vitrine-shop';

export type Listener = (orderId: string) => void;

export class EventBus {
  readonly #listeners = new Map<ShopEvent, Set<Listener>>();

  on(event: ShopEvent, listener: Listener): Unsubscribe {
    // Remember the listener, and return a way to forget it.
    return () => {};
  }

  publish(event: ShopEvent, orderId: string): void {
    // Call this event's listeners.
  }
}
