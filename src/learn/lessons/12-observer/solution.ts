import type { ShopEvent, Unsubscribe } from 'vitrine-shop';

export type Listener = (orderId: string) => void;

export class EventBus {
  readonly #listeners = new Map<ShopEvent, Set<Listener>>();

  on(event: ShopEvent, listener: Listener): Unsubscribe {
    const listeners = this.#listeners.get(event) ?? new Set();
    this.#listeners.set(event, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  publish(event: ShopEvent, orderId: string): void {
    for (const listener of [...(this.#listeners.get(event) ?? [])]) {
      try {
        listener(orderId);
      } catch (error) {
        console.log(`A listener for ${event} failed:`, error);
      }
    }
  }
}
