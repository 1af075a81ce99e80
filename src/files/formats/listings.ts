import { LONGEST_SKU } from '../../domain/catalog/sku.ts';
import { nameKey } from '../../domain/modifiers/modifier-set.ts';
import { BadCell } from '../cells/column.ts';
import type { Sheet } from '../cells/sheet.ts';
import { cutTo } from '../cells/words.ts';
import type { Row } from '../table/table.ts';
import { slugOf } from './assign-skus.ts';
import type { ItemDraft } from './catalog-format.ts';
import { fittedName, isRuined, setNameFrom, variantName, type Fields } from './shared-fields.ts';

const MOST_CHOICES = 100;
const LONGEST_CHOICE = 60;

/** The rows of one product page. The first describes the page, and may be one of its variants too. */
export interface ListingRows {
  readonly first: Row;
  readonly variants: readonly Row[];
}

/** What all the variants on a page have in common. */
export interface Listing {
  readonly title: string;
  /** The other system's lasting name for the page, to make SKUs from. Without one, the title is used. */
  readonly handle?: string;
  readonly fields: Fields;
  /** Choices that have no row, price or count of their own, such as `['Size', ['S', 'M', 'L']]`. */
  readonly choices?: ItemDraft['choices'];
}

export interface Variant extends Pick<ItemDraft, 'sku' | 'fields' | 'stock' | 'isInStock' | 'isTaxed' | 'soldAs'> {
  readonly options?: Fields['options'];
  readonly isUnshipped?: boolean;
  readonly ownFields?: ItemDraft['ownFields'];
}

/** What a format must say for its rows to become items. Naming, grouping and faults are the same for all. */
export interface ListingReader<Rows extends ListingRows = ListingRows> {
  readonly listings: Iterable<Rows>;
  listing(rows: Rows): Listing;
  variant(row: Row, rows: Rows): Variant;
}

export function readListings<Rows extends ListingRows>(sheet: Sheet, reader: ListingReader<Rows>): ItemDraft[] {
  const items: ItemDraft[] = [];
  const timesUsed = new Map<string, number>();
  for (const rows of reader.listings) {
    const { first, variants } = rows;
    const listing = sheet.attempt(first, () => withChoices(sheet, first, reader.listing(rows)));
    if (!listing) {
      const others = variants.filter((row) => row !== first);
      for (const row of others) sheet.skip(row, `It belongs to row ${first.number}, which has a fault.`);
      continue;
    }
    const slug = slugOf([listing.handle || listing.title]);
    const copy = (timesUsed.get(slug) ?? 0) + 1;
    timesUsed.set(slug, copy);
    const page = { ...listing, group: copy > 1 ? `${slug}-${copy}` : slug, hasSeveral: variants.length > 1 };
    for (const row of variants) {
      const item = sheet.attempt(row, () => itemOf(sheet, row, page, reader.variant(row, rows)));
      if (item) items.push(item);
    }
  }
  return items.sort((a, b) => a.row.number - b.row.number);
}

/** Gathers rows into listings. A row whose key is empty carries on the listing above it. */
export function rowsByKey(rows: readonly Row[], keyOf: (row: Row) => string): [Row, ...Row[]][] {
  const listings = new Map<string, [Row, ...Row[]]>();
  let key = '';
  for (const row of rows) {
    key = keyOf(row) || key;
    if (!listings.get(key)?.push(row)) listings.set(key, [row]);
  }
  return [...listings.values()];
}

export const oneListingEach = (rows: readonly Row[]): ListingRows[] =>
  rows.map((row) => ({ first: row, variants: [row] }));

function itemOf(
  sheet: Sheet,
  row: Row,
  page: Listing & { group: string; hasSeveral: boolean },
  { options, ...variant }: Variant,
): ItemDraft | undefined {
  const sku = usableSku(sheet, row, variant.sku.toUpperCase());
  if (!sku && !page.title && !page.handle) {
    if (variant.fields.price !== undefined) throw new BadCell('It has no SKU and no name.');
    // A spreadsheet spills the end of a very long description into rows of its own.
    sheet.skip(row, 'It has no SKU, name or price, so it is not a product.');
    return undefined;
  }
  const fields: Fields = Object.assign({}, page.fields, variant.fields);
  const whenNew: Fields = { type: 'physical' };
  const isGrouped = page.hasSeveral || options !== undefined;
  // A page with no title must not rename a product, but a new product needs some name.
  const naming = page.title ? fields : whenNew;
  const title = fittedName(sheet, row, page.title || page.handle || sku);
  naming.name = fittedName(sheet, row, variantName(title, options));
  if (isGrouped) Object.assign(naming, { group: page.group, groupName: title, options });

  const identity = [page.group, ...Object.values(options ?? {})];
  const isUnpriced = fields.price === undefined;
  return Object.assign(variant, {
    row,
    sku,
    identity,
    fields,
    whenNew,
    isUnpriced,
    choices: page.choices,
    isSkuFromName: !page.handle,
  });
}

function usableSku(sheet: Sheet, row: Row, sku: string): string {
  if (sku.length <= LONGEST_SKU && !isRuined(sku)) return sku;
  const cause = isRuined(sku) ? `A spreadsheet has ruined the SKU (“${sku}”)` : 'The SKU is too long';
  sheet.warn(row, `${cause}, so one was made from the name.`, 'unusable SKU');
  return '';
}

/** Fits the choices to what a modifier set can hold. */
function withChoices(sheet: Sheet, row: Row, listing: Listing): Listing {
  const choices = (listing.choices ?? []).flatMap(([name, given]) => {
    const fitted = given.map((value) => cutTo(value.trim(), LONGEST_CHOICE).trim()).filter(Boolean);
    const values = [...new Map(fitted.map((value) => [nameKey(value), value])).values()];
    if (values.length > MOST_CHOICES) sheet.warn(row, `Only its first ${MOST_CHOICES} choices were taken.`);
    return values.length > 0 ? [[setNameFrom(name) || 'Option', values.slice(0, MOST_CHOICES)] as const] : [];
  });
  if (choices.length > 0) {
    const advice = 'Where one costs more, add that under Products, Modifiers.';
    sheet.warn(row, `The file has no price or count for each of its choices, so they all share its own. ${advice}`);
  }
  return { ...listing, choices };
}
