import type { FileItem } from './catalog-files.ts';

/** Which of a file's counts replace those of products that the shop has. `edited` is all but the outdated ones. */
export type StockChoice = 'edited' | 'all' | 'none';
export const STOCK_CHOICES: readonly StockChoice[] = ['edited', 'all', 'none'];

/** Applies the seller's choice to each row about a known product, and tallies what the page needs to offer it. */
export class StockFigures {
  /** How many rows give a count that is not the shop's. */
  differing = 0;
  /** How many of those are as this shop exported them, so that it is the stock which has moved. */
  outdated = 0;

  constructor(readonly choice: StockChoice = 'edited') {}

  chosenFor(item: FileItem, onHand: number, warn: (message: string) => void): FileItem {
    const differs = item.stock !== undefined && item.stock !== onHand;
    const isOutdated = differs && item.stock === item.stockAtExport;
    if (differs) this.differing++;
    if (isOutdated) this.outdated++;

    if (this.choice === 'none') {
      const { stockPolicy, stockSku, ...fields } = item.fields;
      return { ...item, fields, stock: undefined };
    }
    if (this.choice === 'all' || !isOutdated) return item;
    warn('Its stock has moved since this file was exported, so the shop’s count was kept.');
    return { ...item, stock: undefined };
  }
}
