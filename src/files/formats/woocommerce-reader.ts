import { BadCell, type Column } from '../cells/column.ts';
import { plainText } from '../cells/entities.ts';
import { readList } from '../cells/lists.ts';
import type { Sheet } from '../cells/sheet.ts';
import { keyOf } from '../cells/words.ts';
import { unguardCode } from '../table/spreadsheet-text.ts';
import { textsOf, type Row } from '../table/table.ts';
import { slugOf } from './assign-skus.ts';
import type { ItemDraft, KnownFormat } from './catalog-format.ts';
import { fittedName, optionsFrom, readSku, variantName, type Fields } from './shared-fields.ts';
import { WooFields } from './woocommerce-fields.ts';
import { attributeColumns, WOO_HEADERS, type WooField } from './woocommerce-headers.ts';
import { attributesInOrder, wooLayout } from './woocommerce-order.ts';

/** Columns that a seller's own sheet is unlikely to have under WooCommerce's name for them. */
const TELLING: WooField[] = [
  'price',
  'published',
  'visibility',
  'featured',
  'inStock',
  'parent',
  'taxStatus',
  'backorders',
];
const ITS_TYPES = /simple|variable|variation|grouped|external/i;
const ITEM_TYPES = new Set(['simple', 'variation', 'downloadable', 'virtual']);
const NOT_ITEMS = new Map([
  ['grouped', 'A grouped product only lists other products, so it is not sold itself.'],
  ['external', 'An external product is sold on another site.'],
]);

export const wooCommerceFormat: KnownFormat = {
  name: 'WooCommerce',
  kinds: ['physical', 'digital', 'service'],
  knownHeaders: (headers, firstRows) => WOO_HEADERS.count(headers, wooLayout(headers, firstRows)),
  recognises(headers, firstRows) {
    const layout = wooLayout(headers, firstRows);
    const found = new Set(layout.filter(Boolean));
    const telling = TELLING.filter((field) => found.has(field)).length;
    if (!found.has('name') && !found.has('sku')) return false;
    const typeAt = layout.indexOf('type');
    const types = firstRows.map((cells) => cells[typeAt]).filter(Boolean);
    if (types.length > 0 && telling < 3 && !types.some((type) => ITS_TYPES.test(type!))) return false;
    const hasOnlyItsColumns = found.size === headers.filter(Boolean).length;
    if (found.has('price')) return found.has('type') || telling > 1 || hasOnlyItsColumns;
    const hasAnotherPrice = headers.some((header) => /^(price|preis|prix|precio)$/.test(keyOf(header)));
    return !hasAnotherPrice && telling > 0 && (hasOnlyItsColumns || (found.has('id') && found.has('type')));
  },
  read: (sheet) => new WooRows(sheet).items(),
};

/** A `variable` row: the page that its variations are shown on. */
interface Parent {
  readonly row: Row;
  readonly group: string;
  readonly name: string;
  readonly fields: Fields;
  stockHolder?: ItemDraft;
  hasVariations?: boolean;
}

class WooRows {
  readonly #sheet: Sheet;
  readonly #columns: Record<WooField, Column>;
  readonly #fields: WooFields;
  readonly #attributes: { name: Column; value: Column }[];
  /** By SKU and by `ID:12`. A parent with a fault is `undefined`. */
  readonly #parents = new Map<string, Parent | undefined>();

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#columns = WOO_HEADERS.columnsOf(sheet, wooLayout(sheet.headers, sheet.rows.slice(0, 50).map(textsOf)));
    this.#fields = new WooFields(sheet, this.#columns);
    const named = attributeColumns(sheet.headers);
    this.#attributes = (named.length > 0 ? named : attributesInOrder(sheet.headers, sheet.rows)).map(
      ({ name, value }) => ({
        name: sheet.column(name),
        value: sheet.column(value),
      }),
    );
    sheet.priceColumn = this.#columns.price;
  }

  items(): ItemDraft[] {
    const rows = this.#sheet.rows.map((row) => ({
      row,
      types: readList(this.#columns.type.text(row), ',').map(keyOf),
    }));
    const groups = new Set<string>();
    for (const { row, types } of rows) if (types.includes('variable')) this.#addParent(row, groups);

    const items = rows.flatMap(({ row, types }) => {
      if (types.includes('variable')) return [];
      const other = types.find((type) => !ITEM_TYPES.has(type));
      if (other === undefined) return this.#sheet.attempt(row, () => this.#item(row, types)) ?? [];
      this.#skip(row, NOT_ITEMS.get(other) ?? `Vitrine has no match for the type “${other}”.`);
      return [];
    });
    for (const parent of new Set(this.#parents.values())) {
      if (parent && !parent.hasVariations) this.#skip(parent.row, 'It is a variable product with no variations.');
    }
    return items;
  }

  #skip(row: Row, reason: string): void {
    this.#sheet.skip(row, reason, this.#columns.name.text(row));
  }

  #addParent(row: Row, groups: Set<string>): void {
    const { id, sku, name } = this.#columns;
    const parent = this.#sheet.attempt(row, () => {
      const pageName = fittedName(this.#sheet, row, plainText(name.line(row)));
      const slug = sku.code(row).toLowerCase() || slugOf([pageName]);
      const group = groups.has(slug) ? `${slug}-${id.text(row) || row.number}` : slug;
      groups.add(group);
      return { row, group, name: pageName, fields: this.#fields.inheritable(row) };
    });
    // Not `sku.code`, which may be what refused the row. Its variations must still find it, to say so.
    if (sku.text(row)) this.#parents.set(unguardCode(sku.text(row)).toUpperCase(), parent);
    this.#parents.set(id.text(row) ? `ID:${parseInt(id.text(row), 10)}` : `ROW:${row.number}`, parent);
  }

  #item(row: Row, types: readonly string[]): ItemDraft {
    const { sku, name, parent } = this.#columns;
    const fields = Object.assign(this.#fields.inheritable(row), this.#fields.own(row));
    const [isVirtual, isDownload] = [types.includes('virtual'), types.includes('downloadable')];
    if (types.length > 0) fields.type = isVirtual ? 'service' : 'physical';
    if (isDownload && (isVirtual || !fields.weightKg)) fields.type = 'digital';
    if (name.text(row)) fields.name = fittedName(this.#sheet, row, plainText(name.line(row)));

    const item = {
      row,
      sku: readSku(this.#sheet, sku, row),
      identity: [fields.name ?? ''],
      fields,
      whenNew: { type: 'physical' },
      stock: this.#fields.stock(fields, row),
      isUnpriced: fields.price === undefined,
      isTaxed: this.#fields.isTaxed(row),
      isUnshipped: fields.type === 'service',
      isInStock: this.#fields.isInStockUncounted(row),
    };
    const isVariation = types.includes('variation') || (types.length === 0 && parent.text(row) !== '');
    const draft = isVariation ? this.#variation(item) : { ...item, isSkuFromName: true };
    if (!draft.sku && !draft.identity[0]) throw new BadCell('It has no SKU and no name.');
    if (this.#columns.description.exists) return draft;
    // The short description stands in for a missing one, but must not overwrite a full one.
    const { description } = draft.fields;
    delete draft.fields.description;
    return { ...draft, whenNew: { ...draft.whenNew, description } };
  }

  #variation(item: ItemDraft): ItemDraft {
    const { row } = item;
    const reference = this.#columns.parent
      .code(row)
      .toUpperCase()
      .replace(/^ID: */, 'ID:');
    const options = optionsFrom(
      this.#attributes.map(({ name, value }) => [name.line(row), plainText(readList(value.line(row), ',').join(', '))]),
    );
    const values = Object.values(options ?? {});
    if (this.#attributes.length > 0) item.fields.options = options;

    const parent = this.#parents.get(reference);
    if (!parent && this.#parents.has(reference)) throw new BadCell('The row of its parent has a fault.');
    if (!parent) return this.#withoutParent(item, reference, values);

    parent.hasVariations = true;
    const { fields } = item;
    inherit(fields, parent.fields);
    fields.group = parent.group;
    if (parent.name) {
      fields.groupName = parent.name;
      if (!fields.name || fields.name === parent.name)
        fields.name = fittedName(this.#sheet, row, variantName(parent.name, options));
    }
    const isTaxed = this.#fields.isTaxed(row, parent.row);
    const variation = { ...item, isTaxed, identity: [parent.group, ...values] };
    return this.#fields.sharesParentsStock(row, parent.row) ? this.#sharingStock(variation, parent) : variation;
  }

  /** A parent is no item here, so the first variation that shares its count holds it for the others. */
  #sharingStock(variation: ItemDraft, parent: Parent): ItemDraft {
    const stock = this.#fields.stock(variation.fields, parent.row);
    if (stock === undefined) return { ...variation, stock };
    if (parent.stockHolder)
      return { ...variation, stock: undefined, isInStock: false, stockHolder: parent.stockHolder };
    return (parent.stockHolder = { ...variation, stock, isInStock: false, stockRow: parent.row });
  }

  /** Its empty cells stand for the parent's values, which are not known, so they change nothing. */
  #withoutParent(item: ItemDraft, reference: string, values: readonly string[]): ItemDraft {
    const { row, fields } = item;
    if (reference) this.#sheet.warn(row, `Its parent (${reference}) is not in this file.`, 'no parent');
    for (const key of Object.keys(this.#fields.inheritable(row)) as (keyof Fields)[]) {
      if (fields[key] === undefined) delete fields[key];
    }
    if (this.#fields.sharesParentsStock(row)) {
      delete fields.stockPolicy;
      delete fields.stockSku;
    }
    // An id means something only within its own file.
    if (!reference || reference.startsWith('ID:')) return { ...item, identity: [...item.identity, ...values] };
    const group = reference.toLowerCase();
    return { ...item, identity: [group, ...values], whenNew: { ...item.whenNew, group } };
  }
}

function inherit(fields: Fields, parents: Fields): void {
  if (fields.images && parents.images) fields.images = [...new Set([...fields.images, ...parents.images])];
  for (const key in parents) (fields as Record<string, unknown>)[key] ??= parents[key as keyof Fields];
  if (parents.status === 'draft') fields.status = 'draft';
}
