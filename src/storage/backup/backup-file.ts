import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { BackupRefused } from '../../app/ports/backups.ts';
import { pieceOf, pieceOfLines, type Piece } from './piece.ts';

// A backup is gzipped text with one JSON value on each line: a header, the records, and a checksum of all before it.

const SIGNATURE = '{"format":"vitrine-backup"';
/** Version 2 may hold a day's summary in several parts. Version 1 holds it in one, and needs no conversion. */
export const BACKUP_VERSION = 3;
export const MAX_UNPACKED_BYTES = 1_000_000_000;
const PIECE_LENGTH = 500_000;

const TOO_LARGE = 'A backup can hold at most 1 GB when unpacked, and this one holds more.';
const NOT_A_BACKUP = 'This file is not a Vitrine backup.';
const DAMAGED = 'This backup is damaged or cut short, so it cannot be trusted.';
const ALTERED = 'This backup has been altered since it was made: its checksum does not match.';

export async function writeBackupFile(header: object, records: readonly Piece[]): Promise<Blob> {
  const pieces = [pieceOf([{ format: 'vitrine-backup', version: BACKUP_VERSION, ...header }]), ...records];
  pieces.push(pieceOf([{ sha256: checksumOf(pieces) }]));
  if (pieces.reduce((size, { length }) => size + length, 0) > MAX_UNPACKED_BYTES) throw new BackupRefused(TOO_LARGE);

  // A `Blob` of the pieces would be a second copy of them all.
  const text = new ReadableStream<BufferSource>({
    start(stream) {
      for (const piece of pieces) stream.enqueue(piece);
      stream.close();
    },
  });
  const packed = await new Response(text.pipeThrough(new CompressionStream('gzip'))).blob();
  return new Blob([packed], { type: 'application/octet-stream' });
}

/** Returns only what has been read to the end and matches its checksum. */
export async function readBackupFile(file: Blob): Promise<{ header: Record<string, unknown>; pieces: Piece[] }> {
  try {
    const { first, pieces, last } = await cutUp(linesOf(await unpack(file)));
    const claimed = (JSON.parse(last) as { sha256?: unknown }).sha256;
    if (typeof claimed !== 'string') throw new BackupRefused(DAMAGED);
    if (claimed !== checksumOf([pieceOfLines([first]), ...pieces])) throw new BackupRefused(ALTERED);
    return { header: JSON.parse(first) as Record<string, unknown>, pieces };
  } catch (error) {
    throw error instanceof BackupRefused ? error : new BackupRefused(DAMAGED, { cause: error });
  }
}

function checksumOf(pieces: readonly Piece[]): string {
  const hash = sha256.create();
  for (const piece of pieces) hash.update(piece);
  return bytesToHex(hash.digest());
}

async function cutUp(lines: AsyncIterable<string>): Promise<{ first: string; pieces: Piece[]; last: string }> {
  const pieces: Piece[] = [];
  const waiting: string[] = [];
  let [first, length] = ['', 0];
  for await (const line of lines) {
    if (!first) {
      checkVersion(JSON.parse(line));
      first = line;
      continue;
    }
    if (length > PIECE_LENGTH) {
      pieces.push(pieceOfLines(waiting.splice(0)));
      length = 0;
    }
    waiting.push(line);
    length += line.length + 1;
  }
  const last = waiting.pop() ?? '';
  return { first, pieces: [...pieces, pieceOfLines(waiting)], last };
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
