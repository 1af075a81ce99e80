import { toBase64 } from '@exodus/bytes/base64.js';
import type { Asset } from '../../app/ports/repositories.ts';

// A backup is gzipped text with one JSON value on each line: a header, the records, and a checksum of all before it.
// A record is `[table, row]`. A file's bytes are in base 64. Since version 3, each of its parts comes first as
// `["part", bytes]`, and a file that was left out is `["left-out", { id }]`.

export const FORMAT = 'vitrine-backup';
export const BACKUP_VERSION = 3;

/** Three bytes make four characters, so parts of this length need no padding. */
const PART_BYTES = 3 * 2 ** 18;

export function* recordsOfFile({ bytes, ...file }: Asset): Generator<unknown> {
  for (let at = 0; at < bytes.length; at += PART_BYTES) yield ['part', toBase64(bytes.subarray(at, at + PART_BYTES))];
  yield ['assets', file];
}
