import type { Feature } from '../../../domain/settings/features.ts';

export interface FeatureWords {
  readonly group: 'At the till' | 'Products and stock' | 'More';
  readonly label: string;
  readonly hint: string;
  /** Where the seller goes next, once it is on. */
  readonly page?: { readonly href: string; readonly label: string };
}

export const FEATURE_WORDS: Record<Feature, FeatureWords> = {
  tips: { group: 'At the till', label: 'Tips', hint: 'Paid with the sale, and kept apart from takings.' },
  tabs: { group: 'At the till', label: 'Named tabs', hint: 'Keep a table’s sale open, and charge it later.' },
  lineNotes: { group: 'At the till', label: 'Notes on items', hint: 'Such as “extra hot”, printed on the receipt.' },
  linePrices: { group: 'At the till', label: 'Another price', hint: 'Change one item’s price for one sale.' },
  exchanges: { group: 'At the till', label: 'Exchanges', hint: 'Swap goods, and settle only the difference.' },
  exemptSales: { group: 'At the till', label: 'Exempt sales', hint: 'Sell with no tax, and say why.' },
  drawerMovements: { group: 'At the till', label: 'Cash in and out', hint: 'Record cash that is not from a sale.' },
  modifiers: {
    group: 'Products and stock',
    label: 'Modifiers',
    hint: 'Choices such as a size, a milk or an extra shot.',
    page: { href: '#/manage/products/modifiers', label: 'Edit modifiers' },
  },
  measures: {
    group: 'Products and stock',
    label: 'Selling by measure',
    hint: 'By weight, volume, length or the hour.',
  },
  costs: { group: 'Products and stock', label: 'Costs and margins', hint: 'What you paid, made and hold in stock.' },
  ownFields: {
    group: 'Products and stock',
    label: 'Your own fields',
    hint: 'Such as author, condition or shelf.',
    page: { href: '#/manage/products/fields', label: 'Edit fields' },
  },
  stocktake: {
    group: 'Products and stock',
    label: 'Stocktake',
    hint: 'Count the shelves by scanning.',
    page: { href: '#/manage/products/stocktake', label: 'Start counting' },
  },
  online: {
    group: 'More',
    label: 'Web shop',
    hint: 'Publish your shop as a site that sends you orders.',
    page: { href: '#/manage/online', label: 'Publish' },
  },
  learning: { group: 'More', label: 'Learn and X-ray', hint: 'The programming course, in the top bar.' },
};
