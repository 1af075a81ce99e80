import { assetIdIn } from '../../domain/catalog/asset-reference.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { FormatWriter } from './catalog-format.ts';
import { lossNotes } from './export-losses.ts';
import { KIND_FIELD, ownFieldHeader } from './shop-columns.ts';
import { VITRINE_COLUMNS } from './vitrine-columns.ts';

const hasColumn = (kindField: string): boolean => /^[a-z]\w*$/i.test(kindField);

export const writeVitrine: FormatWriter = (items) => {
  const fieldNames = items.flatMap(({ data }) => Object.keys(data.fields ?? {}));
  const ownFields = [...new Map(fieldNames.map((name) => [name.toLowerCase(), name]))];
  const kindFields = [...new Set(items.flatMap(({ data }) => Object.keys(data.extra ?? {})))].filter(hasColumn);
  return {
    headers: [
      ...VITRINE_COLUMNS.map(({ id }) => id),
      ...kindFields.map((name) => KIND_FIELD + name),
      ...ownFields.map(([, name]) => ownFieldHeader(name)),
    ],
    rows: (function* () {
      for (const { data, stock } of items) {
        const rest = kindFields.length > 0 ? withoutKindTexts(data) : data;
        const own = new Map(Object.entries(data.fields ?? {}).map(([name, text]) => [name.toLowerCase(), text]));
        yield [
          ...VITRINE_COLUMNS.map((column) => column.write(rest, stock)),
          ...kindFields.map((name) => String(data.extra?.[name] ?? '')),
          ...ownFields.map(([key]) => own.get(key)),
        ];
      }
    })(),
    notes: lossNotes(items, [
      [
        'Photos and files kept in this browser are named, not included. A backup carries them',
        ({ data }) => [data.file, ...(data.images ?? [])].some(assetIdIn),
      ],
      ['Modifier sets are named, without their choices. A backup carries them', ({ data }) => data.modifiers?.length],
    ]),
  };
};

/** The column `extra` keeps what a plain cell cannot: numbers and booleans, line breaks, and odd names. */
function withoutKindTexts(data: ProductData): ProductData {
  const others = Object.entries(data.extra ?? {}).filter(
    ([name, value]) => !hasColumn(name) || typeof value !== 'string' || !/^\S+(?: \S+)*$/.test(value),
  );
  return { ...data, extra: others.length > 0 ? Object.fromEntries(others) : undefined };
}
