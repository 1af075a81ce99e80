import { assetIdIn } from '../../domain/catalog/asset-reference.ts';
import type { FormatWriter } from './catalog-format.ts';
import { lossNotes } from './export-losses.ts';
import { VITRINE_COLUMNS } from './vitrine-columns.ts';

export const writeVitrine: FormatWriter = (items) => ({
  headers: VITRINE_COLUMNS.map(({ id }) => id),
  rows: (function* () {
    for (const { data, stock } of items) yield VITRINE_COLUMNS.map((column) => column.write(data, stock));
  })(),
  notes: lossNotes(items, [
    [
      'Photos and files kept in this browser are named, not included. A backup carries them',
      ({ data }) => [data.file, ...(data.images ?? [])].some(assetIdIn),
    ],
  ]),
});
