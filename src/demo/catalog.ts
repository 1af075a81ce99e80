import { BOOKS } from './catalog/books.ts';
import { BUNDLES } from './catalog/bundles.ts';
import { CLOTHING } from './catalog/clothing.ts';
import { ELECTRONICS } from './catalog/electronics.ts';
import { HOME_AND_GARDEN } from './catalog/home-and-garden.ts';
import type { DemoProduct, ProductPage } from './catalog/product-page.ts';
import { SPORTS } from './catalog/sports.ts';

export type { DemoProduct };

/** Takes one page from each department in turn, so that the first screen shows the whole shop. */
function interleave(departments: ProductPage[][]): ProductPage[] {
  const longest = Math.max(...departments.map((pages) => pages.length));
  return Array.from({ length: longest }, (_, turn) =>
    departments.flatMap((pages) => pages.slice(turn, turn + 1)),
  ).flat();
}

/** Sample data: the goods of Alder & Finch, an invented general store. Bundles come after their parts. */
export const DEMO_CATALOG: readonly DemoProduct[] = [
  ...interleave([ELECTRONICS, CLOTHING, HOME_AND_GARDEN, SPORTS, BOOKS]),
  ...BUNDLES,
].flat();
