import { barcodeKey, barcodesIn } from '../../domain/catalog/barcode.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import { kindHas, type ProductKind } from '../../domain/catalog/product-kind.ts';
import { Currency } from '../../domain/money/currency.ts';
import type { FileItem } from './catalog-files.ts';
import type { ChoiceSets } from './choice-sets.ts';
import type { RowWarnings } from './row-warnings.ts';

// What the seller should know about an import that can go ahead.

/** The catalogue as it will be after the import. */
export interface Outcome {
  get(sku: string): ProductData | undefined;
  values(): Iterable<ProductData>;
}

const MOST_SETS_NAMED = 20;

const isOnSale = (data?: ProductData): boolean => (data?.status ?? 'active') === 'active';

export function warnAboutItem(
  warnings: RowWarnings,
  { row, fields, isUnpriced, isInStock, soldAs }: FileItem,
  { data, before, onHand, kind }: { data: ProductData; before?: ProductData; onHand: number; kind: ProductKind },
  outcome: Outcome,
  currency: string,
): void {
  const warn = (message: string, topic?: string): void => warnings.add(row, message, topic);
  const { code, decimals } = Currency.of(currency);
  for (const amount of [fields.price, fields.salePrice]) {
    if (amount?.includes('.') && amount.length - amount.indexOf('.') - 1 > decimals) {
      warn(`The price ${amount} has more decimals than ${code}, so it is rounded.`, 'rounded');
    }
  }
  if (isUnpriced && !soldAs && data.price === '0' && data.status === 'draft') {
    warnings.addNamed(row, `${data.name} has no price, so it comes in as a draft.`, 'unpriced');
  }
  if (data.bundleItems && fields.price) warn('A bundle follows the prices of its parts, so its own is not used.');
  if (data.salePrice && Number(data.salePrice) >= Number(data.price)) {
    warn('Its sale price is not below its price, so the sale does not apply.');
  }
  if (kindHas(kind, 'file') && !data.file) warn('It is a download with no file. Attach one under Products.');
  if (data.stockSku && !outcome.get(data.stockSku)) {
    warn(`It shares the stock of ${data.stockSku}, which the shop does not have.`, 'stock SKU');
  }
  const isCounted = (product?: ProductData): boolean => (product?.stockPolicy ?? 'untracked') !== 'untracked';
  if (isCounted(before) && !isCounted(data)) warn('The file says that its stock is not counted, so counting stops.');
  if (isInStock && data.stockPolicy === 'tracked' && onHand <= 0) {
    warn('The file has it in stock but gives no count, so it stays sold out until you count it.');
  }
}

/** Points out a product that the file makes free, or cheaper than half of its regular price. */
export function warnOfLowPrice(warnings: RowWarnings, row: number, data: ProductData, before?: ProductData): void {
  if (!isOnSale(data) || data.price === undefined || data.bundleItems || data.openPrice) return;
  const lowest = lowestPrice(data);
  if (before && isOnSale(before) && lowest >= lowestPrice(before)) return;
  const regular = Math.max(Number(data.price), Number(data.compareAtPrice ?? 0), Number(before?.price ?? 0));
  if (lowest === 0) warnings.addNamed(row, `${data.name} would be free.`, 'free');
  else if (lowest * 2 < regular) {
    warnings.addNamed(row, `${data.name} would cost ${lowest}, less than half of its regular ${regular}.`, 'cheap');
  }
}

/** A till's file names an item's modifier sets, but does not have their choices or prices. */
export function missingSetWarnings(products: readonly ProductData[], sets: ChoiceSets): string[] {
  const missing = [...new Set(products.flatMap(({ modifiers = [] }) => modifiers))].filter((name) => !sets.has(name));
  if (missing.length === 0) return [];
  const named = missing.slice(0, MOST_SETS_NAMED).map((name) => `“${name}”`);
  const more = missing.length > named.length ? ` and ${missing.length - named.length} more` : '';
  const advice = 'Make a set of each name under Products, Modifiers, and its items will offer it.';
  return [`The file names modifier sets, but does not have their choices: ${named.join(', ')}${more}. ${advice}`];
}

const lowestPrice = ({ price, salePrice }: ProductData): number => Math.min(Number(price), Number(salePrice ?? price));

/** A code that leads to two products on sale makes the till ask which is meant, at every scan. */
export function warnOfSharedBarcodes(warnings: RowWarnings, items: readonly FileItem[], outcome: Outcome): void {
  const owners = new Map<string, ProductData[]>();
  for (const data of outcome.values()) {
    if (!data.barcode || !isOnSale(data)) continue;
    for (const key of barcodesIn(String(data.barcode)).map(barcodeKey)) {
      if (!owners.get(key)?.push(data)) owners.set(key, [data]);
    }
  }
  if (owners.size === 0) return;

  const said = new Set<string>();
  for (const { row, sku } of items) {
    const data = outcome.get(sku);
    if (!data?.barcode || !isOnSale(data)) continue;
    for (const barcode of barcodesIn(String(data.barcode))) {
      const key = barcodeKey(barcode);
      const sharing = owners.get(key)!.find((other) => other !== data);
      const named = outcome.get(barcode.toUpperCase());
      const other = sharing ?? (named !== data && isOnSale(named) ? named : undefined);
      // Two copies of one book are meant to share their ISBN.
      if (!other || said.has(key) || data.oneOff || other.oneOff) continue;
      said.add(key);
      const clash = `The barcode ${barcode} of ${data.name} is also the ${sharing ? 'barcode' : 'SKU'} of ${other.name}.`;
      warnings.addNamed(row, `${clash} The till will ask which is meant.`, 'shared barcode');
    }
  }
}

/** `stopped` holds the rows of the products that the file takes off sale, by SKU. */
export function warnOfStoppedBundles(
  warnings: RowWarnings,
  stopped: ReadonlyMap<string, number>,
  outcome: Outcome,
): void {
  if (stopped.size === 0) return;
  for (const bundle of outcome.values()) {
    const part = isOnSale(bundle) ? bundle.bundleItems?.find(({ sku }) => stopped.has(sku)) : undefined;
    const message = `It goes off sale, and so does the bundle ${bundle.name}, which needs it.`;
    if (part) warnings.add(stopped.get(part.sku)!, message, 'stopped bundle');
  }
}

export const goesOffSale = (before: ProductData | undefined, data: ProductData): boolean =>
  before !== undefined && isOnSale(before) && !isOnSale(data);

export function currencyWarnings(signs: readonly string[], currency: string): string[] {
  const format = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' });
  const symbol = format.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? currency;
  const foreign = signs.filter(
    (sign) => !sign.toUpperCase().includes(currency) && (/[A-Z]{3}/.test(sign) || !sign.includes(symbol)),
  );
  const listed = foreign.slice(0, 5).join(', ');
  return listed ? [`Prices are marked ${listed}, but the shop sells in ${currency}. They are not converted.`] : [];
}
