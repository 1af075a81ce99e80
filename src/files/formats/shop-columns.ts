import type { ColumnMatching, ShopColumns } from '../../app/transfer/catalog-files.ts';
import { keyOf } from '../cells/words.ts';

// Columns that differ from shop to shop: the seller's own fields, and those that a registered kind has to itself.

/** In a matching, a column that holds one of the seller's own fields. Its header is the field's name. */
export const OWN_FIELD = 'field';
/** In a matching, this is followed by the name of a kind's field. */
export const KIND_FIELD = 'extra.';

export const NO_SHOP_COLUMNS: ShopColumns = { ownFields: [], kindFields: [] };

/** The prefix keeps a field that is called `Price` or `Size` from being taken for something else. */
export const ownFieldHeader = (name: string): string => `field: ${name}`;
export const ownFieldIn = (header: string): string | undefined => /^field ?: *(.+)/i.exec(header)?.[1];

/** Columns that sellers of single things keep, and that no product field stands for. */
const USUAL_FIELDS = new Set(
  [
    ...['author', 'authors', 'autor', 'auteur', 'autore', 'artist', 'illustrator', 'publisher', 'verlag', 'éditeur'],
    ...['year', 'edition', 'binding', 'format', 'language', 'genre', 'series', 'condition', 'zustand', 'état'],
    ...['shelf', 'shelf mark', 'shelf location', 'bin', 'regal', 'standort', 'étagère'],
  ].map(keyOf),
);

/** Fills in the columns that `matching` leaves out and that are fields. */
export function withShopColumns(
  matching: ColumnMatching,
  headers: readonly string[],
  { ownFields, kindFields }: ShopColumns,
): ColumnMatching {
  const listed = new Set(ownFields.map(keyOf));
  return headers.map((header, at) => {
    const key = keyOf(header);
    if (matching[at] || !key) return matching[at] ?? '';
    if (ownFieldIn(header)) return OWN_FIELD;
    if (header.startsWith(KIND_FIELD)) return header;
    const kindField = kindFields.find(({ name, label }) => [name, label].map(keyOf).includes(key));
    if (kindField) return KIND_FIELD + kindField.name;
    return listed.has(key) || USUAL_FIELDS.has(key) ? OWN_FIELD : '';
  });
}
