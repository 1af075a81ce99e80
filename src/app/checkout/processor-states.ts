import type { OrderItem } from '../../domain/orders/order-terms.ts';
import type { StateOf } from '../../domain/orders/processor-state.ts';
import { NotFound } from '../../domain/shared/errors.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';

const keyOf = (processor: string): DocumentKey<[string, unknown][]> => ({ id: `processor:${processor}`, initial: [] });

/** Reads the state of these items' processors beforehand, because a processor cannot wait. */
export async function loadProcessorStates({ documents }: Books, items: readonly OrderItem[]): Promise<StateOf> {
  const names = [...new Set(items.map(({ processor }) => processor))];
  const stored = await Promise.all(names.map((name) => documents.get(keyOf(name))));
  const states = new Map(names.map((name, i) => [name, new Map(stored[i])]));

  return ({ processor }) => {
    const values = states.get(processor);
    if (!values) throw new NotFound(`Nothing on this order is delivered by the processor "${processor}".`);
    return {
      get: <Value>(key: string) => values.get(key) as Value | undefined,
      set(key, value) {
        if (value === undefined) values.delete(key);
        else values.set(key, value);
        documents.set(keyOf(processor), [...values]);
      },
    };
  };
}
