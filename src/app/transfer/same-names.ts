import type { ProductData } from '../../domain/catalog/product-data.ts';
import { LONGEST_SKU } from '../../domain/catalog/sku.ts';
import { Money } from '../../domain/money/money.ts';
import { changedFields } from '../office/products/changed-fields.ts';
import type { FileItem, Question } from './catalog-files.ts';
import { mergeItem } from './merge-item.ts';

export const SAME_NAMES = 'same-names';

type Products = ReadonlyMap<string, ProductData>;

/**
 * A row without a SKU has one made from its name, and another sheet may have had a different "Blue vase".
 * This decides, for the rows that would change a product so named, whether they mean that product or a new one.
 */
export class SameNames {
  readonly #items: readonly FileItem[];
  readonly #products: Products;
  /** The SKU of the product that a row describes exactly, so that importing a sheet twice adds nothing. */
  readonly #identical = new Map<FileItem, string>();
  /** The products that each of the other rows might mean. */
  readonly #doubtful = new Map<FileItem, ProductData[]>();
  readonly #namedCount: number;

  constructor(items: readonly FileItem[], products: Products, onHand: (data: ProductData) => number) {
    this.#items = items;
    this.#products = products;
    const named = items.filter(({ isSkuFromName }) => isSkuFromName);
    this.#namedCount = named.length;
    const inFile = new Set(named.length > 0 && products.size > 0 ? items.map(({ sku }) => sku) : []);
    const byName = new Map<string, ProductData[]>();
    for (const data of named.length > 0 ? products.values() : []) {
      const name = String(data.name).toLowerCase();
      if (!inFile.has(data.sku) && !byName.get(name)?.push(data)) byName.set(name, [data]);
    }
    for (const item of named) {
      const name = item.fields.name?.toLowerCase() ?? '';
      const candidates = products.has(item.sku) ? this.#namesakes(item, inFile) : byName.get(name);
      if (!candidates) continue;
      // Two rows with one name must not both become the same product.
      byName.delete(name);
      const same = candidates.find(
        (data) =>
          changedFields(data, mergeItem(underSku(item, data.sku), data)).length === 0 &&
          (item.stock ?? onHand(data)) === onHand(data),
      );
      if (same) this.#identical.set(item, same.sku);
      else this.#doubtful.set(item, candidates);
    }
  }

  /** Nothing, when no row is in doubt. */
  question(currency: string): Question | undefined {
    const [first] = this.#doubtful;
    if (!first) return undefined;
    const [{ fields }, [namesake]] = first;
    const at = (price?: string): string => (price ? ` at ${shownPrice(price, currency)}` : '');
    const others = this.#doubtful.size - 1;
    const text = [
      `The shop already has a “${namesake!.name}”${at(namesake!.price)}, and the file has one${at(fields.price)} with no SKU.`,
      ...(others > 0 ? [`Other names that are in both: ${others.toLocaleString('en')}.`] : []),
      'Is it the same product?',
    ].join(' ');
    const choices = [
      { answer: 'update', label: 'The same: update the shop' },
      { answer: 'add', label: 'Different: keep both' },
    ];
    return { id: SAME_NAMES, text, choices };
  }

  /**
   * The file's items under the SKUs that they are to have. With no answer, a sheet that is mostly known to the shop is
   * taken for a new edition of an earlier one, and any other sheet overwrites nothing.
   */
  resolve(
    answer: string | undefined,
    warn: (row: number, message: string, topic: string) => void,
  ): readonly FileItem[] {
    const known = this.#identical.size + this.#doubtful.size;
    if (known === 0) return this.#items;
    const updates = answer ? answer === 'update' : known > 1 && known * 2 > this.#namedCount;
    const sheet = this.#likeliestArrival();
    const taken = new Set([...this.#products.keys(), ...this.#items.map(({ sku }) => sku)]);
    return this.#items.map((item) => {
      const candidates = this.#doubtful.get(item);
      if (!candidates) return underSku(item, this.#identical.get(item) ?? item.sku);
      const { sku: namesake, name } = candidates.find(({ arrival }) => arrival === sheet) ?? candidates[0]!;
      // A namesake whose SKU was not made from its name is updated only when the seller has said so.
      const isSame = updates && (answer !== undefined || this.#products.has(item.sku));
      const sku = isSame ? namesake : this.#products.has(item.sku) ? freeSku(item.sku, taken) : item.sku;
      const outcome = isSame ? `It was taken to be the same product, ${sku}.` : `Both were kept, this one as ${sku}.`;
      if (!answer) warn(item.row, `It has no SKU, and the shop already has a “${name}”. ${outcome}`, SAME_NAMES);
      return underSku(item, sku);
    });
  }

  /** `BLUE-VASE`, and the `BLUE-VASE-2` and so on that earlier sheets added beside it. */
  #namesakes({ sku }: FileItem, inFile: ReadonlySet<string>): ProductData[] {
    const found = [this.#products.get(sku)!];
    for (let copy = 2; this.#products.has(numbered(sku, copy)); copy++) {
      const other = this.#products.get(numbered(sku, copy))!;
      if (!inFile.has(other.sku) && other.name.toLowerCase() === found[0]!.name.toLowerCase()) found.push(other);
    }
    return found;
  }

  /** The import that added most of the products which this sheet names. */
  #likeliestArrival(): string | undefined {
    const votes = new Map<string | undefined, number>();
    const named = [...this.#identical.values()].map((sku) => this.#products.get(sku)!);
    for (const { arrival } of [...named, ...[...this.#doubtful.values()].flat()]) {
      votes.set(arrival, (votes.get(arrival) ?? 0) + 1);
    }
    return [...votes].sort(([, one], [, other]) => other - one)[0]?.[0];
  }
}

function numbered(sku: string, copy: number): string {
  return `${sku.slice(0, LONGEST_SKU - `-${copy}`.length)}-${copy}`;
}

function freeSku(sku: string, taken: Set<string>): string {
  let copy = 2;
  while (taken.has(numbered(sku, copy))) copy++;
  taken.add(numbered(sku, copy));
  return numbered(sku, copy);
}

/** A variant that is kept beside its namesake gets a page of its own, as it has the same options. */
function underSku(item: FileItem, sku: string): FileItem {
  if (sku === item.sku) return item;
  const group = sku.startsWith(`${item.sku}-`) && item.fields.group;
  return {
    ...item,
    sku,
    fields: group ? { ...item.fields, group: group + sku.slice(sku.lastIndexOf('-')) } : item.fields,
  };
}

/** The file's prices have not been checked yet, so one that is no amount is shown as it was written. */
function shownPrice(price: string, currency: string): string {
  try {
    return Money.rounded(price, currency).format();
  } catch {
    return price;
  }
}
