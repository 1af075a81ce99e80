import { createSubscriber } from 'svelte/reactivity';
import { LiveQuery, type Question } from '../../app/live-query.ts';
import type { Unsubscribe } from '../../domain/shared/observable.ts';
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
export function observe<T extends { subscribe(listener: () => void): Unsubscribe }>(observable: T): () => T {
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
 * Keeps the answer to a question up to date. The question is asked again when any tab changes what it read through the
 * shop that it is given, and when any Svelte state changes that it read before its first `await`.
 */
export function live<T>(question: Question<T>): LatestAnswer<T> {
  const query = new LiveQuery(useShop(), question);
  const trackChanges = observe(query);
  const answer = new LatestAnswer(() => query.ask());
  $effect.pre(() => {
    trackChanges();
    answer.refresh();
  });
  return answer;
}
