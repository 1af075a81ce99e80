import type { ExportedItem } from '../../app/transfer/catalog-files.ts';
import { isWebAddress } from '../../app/transfer/web-pictures.ts';

/** Something that a format cannot carry, and the test for an item that has it. */
export type Loss = readonly [string, (item: ExportedItem) => unknown];

/** Other systems' files have goods, downloads and services, each with a price of its own. */
export const isPlainKind = ({ data }: ExportedItem): boolean => ['physical', 'digital', 'service'].includes(data.type);

/** A subscription would be sold once and never renew, and an open price would be free, so neither is put on sale. */
export const isOnSaleElsewhere = ({ data }: ExportedItem): boolean =>
  (data.status ?? 'active') === 'active' && data.type !== 'subscription' && !data.openPrice;

/** Other systems count in whole units. */
export const wholeStock = ({ stock }: ExportedItem): number | null => stock && Math.floor(stock);

export const LOST_ELSEWHERE: readonly Loss[] = [
  [
    'Bundles are written as plain products at today’s price, without their parts or a count',
    ({ data }) => data.bundleItems,
  ],
  [
    'Subscriptions are written as drafts at the price of one period, without their billing',
    ({ data }) => data.type === 'subscription',
  ],
  ['Pictures that have no web address are left out', ({ data }) => data.images?.some((image) => !isWebAddress(image))],
  ['A product’s own tax rate is left out, unless it is exempt', ({ data }) => Number(data.taxRate) > 0],
  ['Only a product’s first barcode is written', ({ data }) => data.barcode?.includes(';')],
  ['Products with an open price are written as drafts', ({ data }) => data.openPrice],
  [
    'Goods by measure are written as whole units, such as 1 kg, with their stock rounded down',
    ({ data }) => data.soldBy,
  ],
  ['Modifiers are left out', ({ data }) => data.modifiers?.length],
  ['Your own fields are left out', ({ data }) => data.fields],
  ['Ratings are left out', ({ data }) => data.rating],
  ['The extra fields of added kinds are left out', ({ data }) => data.extra],
];

export function lossNotes(items: readonly ExportedItem[], losses: readonly Loss[]): string[] {
  return losses.flatMap(([sentence, applies]) => {
    const count = items.filter(applies).length;
    return count > 0 ? [`${sentence} (${count.toLocaleString('en')} ${count === 1 ? 'item' : 'items'}).`] : [];
  });
}
