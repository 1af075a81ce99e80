import type { Question } from '../../app/live-query.ts';
import type { Observable } from '../../domain/shared/observable.ts';
import { live, observe, type Live } from './live.svelte.ts';

/**
 * One domain object that a page binds to for as long as it is open. After a commit by any tab, `catchUp` gives it what
 * was stored, and the object tells its listeners. Where it cannot follow, `catchUp` returns the stored one instead.
 */
export function liveObject<T extends Observable>(
  question: Question<T | undefined>,
  catchUp: (open: T, stored: T) => T,
): Live<T | undefined> {
  let open: T | undefined;
  const query = live(async (shop) => {
    const stored = await question(shop);
    open = open && stored ? catchUp(open, stored) : stored;
    return open;
  });
  const object = $derived(query.value);
  const observed = $derived(object && observeMembers(object));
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
 * The same object, but whatever reads any member of it runs again when it changes. One that is handed on needs
 * this, because Svelte stops at an `{#each}` item or a derived value that is still the very same object.
 */
export function observeMembers<T extends Observable>(object: T): T {
  const current = observe(object);
  return new Proxy(object, {
    get(_, name) {
      const member: unknown = Reflect.get(current(), name);
      // A proxy does not have the object's `#private` fields, so methods run on the object itself.
      return typeof member === 'function' ? member.bind(object) : member;
    },
  });
}
