import type { Question } from '../../app/live-query.ts';
import type { Order } from '../../domain/orders/order.ts';
import { liveObject } from './live-object.svelte.ts';
import type { Live } from './live.svelte.ts';

/** An open order. The page binds to one `Order`, which is given each new fact once that has been saved, by any tab. */
export function liveOrder(question: Question<Order | undefined>): Live<Order | undefined> {
  return liveObject(question, caughtUp);
}

/** Gives `open` the facts that it lacks. An erasure or a restore changes the past, and then `stored` takes its place. */
export function caughtUp(open: Order, stored: Order): Order {
  const pastOf = ({ terms, facts }: Order): string => JSON.stringify([terms, facts.slice(0, open.facts.length)]);
  if (pastOf(open) !== pastOf(stored)) return stored;
  open.apply(stored.facts);
  return open;
}
