import { createSubscriber } from 'svelte/reactivity';
import type { Shop } from '../../app/shop.ts';
import type { Observable } from '../../domain/shared/observable.ts';
import { LatestAnswer } from './latest-answer.svelte.ts';
import { useShop } from './shop-context.ts';

export interface Live<T> {
  /** The newest answer. It stays while the next one is on its way, and is `undefined` before the first. */
  readonly value: T | undefined;
  readonly error: unknown;
  /** Whether a first answer, or a failure, has yet to arrive. */
  readonly loading: boolean;
  refresh(): void;
}

/** Makes an observable reactive: whatever calls the returned function runs again when the object changes. */
export function observe<T extends Pick<Observable, 'subscribe'>>(observable: T): () => T {
  const track = createSubscriber((update) => {
    // `subscribe` calls its listener once at the start, which is not a change.
    let isListening = false;
    const unsubscribe = observable.subscribe(() => isListening && update());
    isListening = true;
    return unsubscribe;
  });
  return () => {
    track();
    return observable;
  };
}

/**
 * Keeps the answer to a question up to date. The question is asked again when the shop changes, in this tab or
 * another, and when any Svelte state changes that it read before its first `await`.
 */
export function live<T>(question: (shop: Shop) => T | Promise<T>): Live<T> {
  const shop = useShop();
  const trackChanges = observe(shop.changes);
  const answer = new LatestAnswer(() => question(shop));
  $effect.pre(() => {
    trackChanges();
    answer.refresh();
  });
  return answer;
}
