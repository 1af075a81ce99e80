import type { Column } from '../cells/column.ts';
import { cleanDescription } from '../cells/description.ts';
import { orNothing, readList } from '../cells/lists.ts';
import type { Sheet } from '../cells/sheet.ts';
import { CENTIMETRES, KILOGRAMS } from '../cells/units.ts';
import type { Row } from '../table/table.ts';
import type { KnownFormat } from './catalog-format.ts';
import { HeaderNames } from './header-names.ts';
import { readListings, rowsByKey, type ListingReader } from './listings.ts';
import { putCost, putPrice, tillCount } from './prices-and-counts.ts';
import { optionsFrom, put, putCategories, unlessZero, type Fields } from './shared-fields.ts';

const HEADERS = new HeaderNames(
  {
    handle: 'handle',
    sku: 'sku',
    part: 'composite_sku',
    name: 'name',
    description: 'description',
    category: 'product_category|type',
    tags: 'tags',
    online: 'active_online',
    weight: 'weight',
    weightUnit: 'weight_unit',
    length: 'length',
    width: 'width',
    height: 'height',
    lengthUnit: 'dimensions_unit',
    cost: 'supply_price',
    price: 'retail_price',
    active: 'active',
    tracked: 'track_inventory',
  },
  /^(?:id$|composite|variantoption|loyalty|accountcode|brandname|supplier|outlettax|tax|inventory|reorder|restock)/,
);
const NEGATIVE = /^-/;

/** Lightspeed Retail's X-Series, which was Vend: a row for each variant, and a set of columns for each outlet. */
export const lightspeedXFormat: KnownFormat = {
  name: 'Lightspeed X-Series',
  knownHeaders: (headers) => HEADERS.count(headers),
  recognises: (headers) => HEADERS.has(headers, 'handle', 'name', 'price'),
  read: (sheet) => readListings(sheet, xSeriesRows(sheet)),
};

function xSeriesRows(sheet: Sheet): ListingReader {
  const columns = HEADERS.columnsOf(sheet);
  const { handle, sku, part, name, description, category, tags, online, cost, price, active, tracked } = columns;
  const outlet = sheet.chooseLocation(sheet.headers.flatMap((header) => /^inventory[_ ](.+)/i.exec(header)?.[1] ?? []));
  const local = (prefix: string): Column => sheet.columnNamed(`${prefix} ${outlet}`);
  const [stock, lowStock] = [local('inventory'), local('reorder_point')];
  const tax = local('outlet_tax').exists ? local('outlet_tax') : sheet.columnNamed('tax_name');
  const options = ['one', 'two', 'three'].map((number) =>
    ['name', 'value'].map((half) => sheet.columnNamed(`variant_option_${number}_${half}`)),
  );
  sheet.priceColumn = price;

  /** A composite product is followed by a row for each of its parts. The till's own discount is listed as a product. */
  function isItem(row: Row): boolean {
    if (part.text(row) && !price.text(row)) {
      sheet.warn(row, 'It is a part of the product above it, but selling that will not draw on its stock.');
      return false;
    }
    const isCredit = NEGATIVE.test(price.text(row)) || handle.text(row) === 'vend-discount';
    if (isCredit) sheet.skip(row, 'It is a discount or a credit, and not a product.', name.text(row));
    return !isCredit;
  }

  function putMeasures(fields: Fields, row: Row): void {
    const { weight, weightUnit, length, width, height, lengthUnit } = columns;
    put(fields, 'weightKg', weight, unlessZero(weight.measure(row, KILOGRAMS, weightUnit.text(row))));
    for (const [key, side] of [
      ['lengthCm', length],
      ['widthCm', width],
      ['heightCm', height],
    ] as const) {
      put(fields, key, side, unlessZero(side.measure(row, CENTIMETRES, lengthUnit.text(row))));
    }
  }

  /** The file names each product's tax, without its rate. */
  function isTaxed(row: Row): boolean | undefined {
    const taxName = tax.line(row);
    if (/^no tax|exempt|\(0%\)/i.test(taxName)) return false;
    if (taxName && !/^default/i.test(taxName)) {
      sheet.warn(row, `The file does not give the rate of the tax “${taxName}”, so the shop’s rate applies.`, 'tax');
    }
    return taxName ? true : undefined;
  }

  return {
    listings: rowsByKey(sheet.rows.filter(isItem), (row) => handle.text(row) || `row ${row.number}`).map(
      (variants) => ({
        first: variants[0],
        variants,
      }),
    ),
    listing({ first }) {
      const fields: Fields = {};
      put(fields, 'description', description, cleanDescription(description.text(first)));
      put(fields, 'tags', tags, orNothing(readList(tags.line(first), ';')));
      putCategories(fields, category, category.line(first).split(' / ').reverse());
      return { title: name.line(first), handle: handle.line(first), fields };
    },
    variant(row) {
      const fields: Fields = {};
      const soldAs = putPrice(fields, price, row);
      if (!NEGATIVE.test(cost.text(row))) putCost(fields, cost, row);
      putMeasures(fields, row);
      put(fields, 'hidden', online, online.flag(row) === false || undefined);
      if (active.text(row)) fields.status = active.flag(row) ? 'active' : 'draft';
      const isTracked = tracked.flag(row) ?? true;
      if (isTracked) put(fields, 'lowStockAt', lowStock, tillCount(sheet, lowStock, row));
      else fields.stockPolicy = undefined;
      return {
        sku: sku.code(row),
        fields,
        options: optionsFrom(options.map(([option, value]) => [option!.line(row) || 'Option', value!.line(row)])),
        soldAs,
        isTaxed: isTaxed(row),
        stock: isTracked ? tillCount(sheet, stock, row) : undefined,
      };
    },
  };
}
