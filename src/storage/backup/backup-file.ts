import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { BackupRefused } from '../../app/ports/backups.ts';

// A backup is gzipped text with one JSON value on each line: a header, the records, and a checksum of all before it.

const SIGNATURE = '{"format":"vitrine-backup"';
/** Version 2 may hold a day's summary in several parts. Version 1 holds it in one, and needs no conversion. */
export const BACKUP_VERSION = 2;
export const MAX_UNPACKED_BYTES = 1_000_000_000;

const TOO_LARGE = 'A backup can hold at most 1 GB when unpacked, and this one holds more.';
const NOT_A_BACKUP = 'This file is not a Vitrine backup.';
const DAMAGED = 'This backup is damaged or cut short, so it cannot be trusted.';
const ALTERED = 'This backup has been altered since it was made: its checksum does not match.';

export async function writeBackupFile(header: object, records: Iterable<unknown>): Promise<Blob> {
  const hash = sha256.create();
  const lines: Uint8Array<ArrayBuffer>[] = [];
  const add = (value: unknown): void => {
    const line = new TextEncoder().encode(`${JSON.stringify(value)}\n`);
    hash.update(line);
    lines.push(line);
  };
  add({ format: 'vitrine-backup', version: BACKUP_VERSION, ...header });
  for (const record of records) add(record);

  const text = new Blob([...lines, `${JSON.stringify({ sha256: bytesToHex(hash.digest()) })}\n`]);
  if (text.size > MAX_UNPACKED_BYTES) throw new BackupRefused(TOO_LARGE);
  const packed = await new Response(text.stream().pipeThrough(new CompressionStream('gzip'))).blob();
  return new Blob([packed], { type: 'application/octet-stream' });
}

/** Returns only what has been read to the end and matches its checksum. */
export async function readBackupFile(file: Blob): Promise<{ header: Record<string, unknown>; records: unknown[] }> {
  const hash = sha256.create();
  const values: unknown[] = [];
  let previous: string | undefined;
  try {
    for await (const line of linesOf(await unpack(file))) {
      if (previous === undefined) checkVersion(JSON.parse(line));
      else hash.update(new TextEncoder().encode(`${previous}\n`));
      values.push(JSON.parse(line));
      previous = line;
    }
  } catch (error) {
    throw error instanceof BackupRefused ? error : new BackupRefused(DAMAGED, { cause: error });
  }

  const claimed = (values.pop() as { sha256?: unknown } | null | undefined)?.sha256;
  if (typeof claimed !== 'string') throw new BackupRefused(DAMAGED);
  if (claimed !== bytesToHex(hash.digest())) throw new BackupRefused(ALTERED);
  return { header: values[0] as Record<string, unknown>, records: values.slice(1) };
}

function checkVersion({ version }: { version?: unknown }): void {
  if (typeof version !== 'number') throw new BackupRefused(NOT_A_BACKUP);
  if (version > BACKUP_VERSION) {
    throw new BackupRefused(
      `This backup is version ${version}, from a newer release of Vitrine. Update, then restore it.`,
    );
  }
}

/** Some systems unpack a download unasked, so plain text is accepted too. */
async function unpack(file: Blob): Promise<ReadableStream<Uint8Array>> {
  if (!(file instanceof Blob)) throw new BackupRefused('Give the backup as a file.');
  if (file.size === 0) throw new BackupRefused('This file is empty.');
  if (file.size > MAX_UNPACKED_BYTES) throw new BackupRefused(TOO_LARGE);
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isGzip = first === 0x1f && second === 0x8b;
  if (!isGzip) return file.stream();

  // gzip ends with its unpacked size. In a file that was cut short those bytes are noise, so they count only when
  // the file is large enough to hold that much: gzip packs about 1,032 to 1 at best.
  const statedSize = new DataView(await file.slice(-4).arrayBuffer()).getUint32(0, true);
  if (statedSize > MAX_UNPACKED_BYTES && statedSize <= file.size * 1032) {
    throw new BackupRefused('This backup is cut short, or holds more than the 1 GB that a backup may unpack to.');
  }
  return file.stream().pipeThrough(new DecompressionStream('gzip'));
}

async function* linesOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const reader = stream.getReader();
  const decoder = new TextDecoder();
  let [rest, size, isRecognised] = ['', 0, false];
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      if (size > MAX_UNPACKED_BYTES) throw new BackupRefused(TOO_LARGE);
      const text = decoder.decode(chunk.value, { stream: true });
      if (!isRecognised) {
        const start = (rest + text).slice(0, SIGNATURE.length);
        if (!SIGNATURE.startsWith(start)) throw new BackupRefused(NOT_A_BACKUP);
        isRecognised = start === SIGNATURE;
      }
      const [end = '', ...lines] = text.split('\n');
      lines.unshift(rest + end);
      rest = lines.pop() ?? '';
      yield* lines;
    }
    if (rest) yield rest;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
