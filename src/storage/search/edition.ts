import { PRODUCT_DEFAULTS } from '../../domain/catalog/product-context.ts';
import type { UnitOfWork } from '../unit-of-work.ts';
import type { Range } from '../row-store.ts';

/** Everything that an answer depends on, besides the question. */
export interface Edition {
  readonly revision: string;
  /** The settings that prices follow. */
  readonly priceRules: string;
  /** The shop's time, because sales start and end. */
  readonly wallClock: string;
}

export function editionOf({ products, settings, now }: UnitOfWork): Edition {
  const rules = Object.keys(PRODUCT_DEFAULTS).map((name) => settings[name as keyof typeof PRODUCT_DEFAULTS]);
  return { revision: products.revision, priceRules: [settings.currency, ...rules].join(), wallClock: now.wallClock };
}

/** The times from one edition to another, if any. A clock can be put back, so either may be the earlier. */
export function timePassed(one: Edition, other: Edition): Range | undefined {
  const [from, to] = [one.wallClock, other.wallClock].sort() as [string, string];
  return from === to ? undefined : { from, to };
}
