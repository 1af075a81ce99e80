import type { Books } from '../../ports/store.ts';

const MOST_NAMED = 3;

/** A bundle is sold only while all its parts are. Says which would stop if these did, or nothing when none would. */
export async function stoppedBundles({ products }: Books, skus: readonly string[]): Promise<string | undefined> {
  const stopping = new Set(skus);
  const holders = await products.load((await products.bundlesHolding(skus)).filter((sku) => !stopping.has(sku)));
  const names = [...holders].filter(({ isForSale }) => isForSale).map(({ name }) => name);
  if (names.length === 0) return undefined;
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const list = names.slice(0, MOST_NAMED).join(', ') + more;
  return names.length === 1
    ? `The bundle ${list} goes off sale too, because it needs all its parts.`
    : `These bundles go off sale too, because they need all their parts: ${list}.`;
}
