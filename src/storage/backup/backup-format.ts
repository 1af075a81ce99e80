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

function toBase64(bytes: Uint8Array): string {
  const STEP = 0x2000;
  let binary = '';
  for (let at = 0; at < bytes.length; at += STEP) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + STEP));
  }
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at += 1) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
