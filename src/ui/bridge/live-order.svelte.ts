import type { Question } from '../../app/live-query.ts';
import type { Order } from '../../domain/orders/order.ts';
import { live, observe, type Live } from './live.svelte.ts';

/** An open order. The page binds to one `Order`, which is given each new fact once that has been saved, by any tab. */
export function liveOrder(question: Question<Order | undefined>): Live<Order | undefined> {
  let open: Order | undefined;
  const query = live(async (shop) => {
    const stored = await question(shop);
    return (open = open && stored ? caughtUp(open, stored) : stored);
  });
  const order = $derived(query.value);
  const observed = $derived(order && observeMembers(order));
  return {
    get value() {
      return observed;
    },
    get error() {
      return query.error;
    },
    get loading() {
      return query.loading;
    },
    refresh: () => query.refresh(),
  };
}

/**
 * The same order, but whatever reads any member of it runs again when it changes. One that is handed on needs
 * this, because Svelte stops at an `{#each}` item or a derived value that is still the very same object.
 */
function observeMembers(order: Order): Order {
  const current = observe(order);
  return new Proxy(order, {
    get(_, name) {
      const member: unknown = Reflect.get(current(), name);
      // A proxy does not have the object's `#private` fields, so methods run on the object itself.
      return typeof member === 'function' ? member.bind(order) : member;
    },
  });
}

/** Gives `open` the facts that it lacks. An erasure or a restore changes the past, and then `stored` takes its place. */
export function caughtUp(open: Order, stored: Order): Order {
  const pastOf = ({ terms, facts }: Order): string => JSON.stringify([terms, facts.slice(0, open.facts.length)]);
  if (pastOf(open) !== pastOf(stored)) return stored;
  open.apply(stored.facts);
  return open;
}
