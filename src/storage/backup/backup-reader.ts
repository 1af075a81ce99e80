import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { BackupRefused } from '../../app/ports/backups.ts';
import type { ShopKind } from '../../app/ports/device.ts';
import type { Instant } from '../../domain/shared/calendar.ts';
import { oneOf } from '../../domain/shared/checks.ts';
import { BACKUP_VERSION, FORMAT } from './backup-format.ts';

const SIGNATURE = `{"format":"${FORMAT}"`;
const SLICE_BYTES = 2 ** 17;
const PIECE_LENGTH = 1_000_000;
/** Versions 1 and 2 hold a whole download, of up to 100 MB, on one line. */
const LONGEST_LINE = 200_000_000;

const NOT_A_BACKUP = 'This file is not a Vitrine backup.';
const DAMAGED = 'This backup is damaged or cut short, so it cannot be trusted.';
const ALTERED = 'This backup has been altered since it was made: its checksum does not match.';

export interface BackupHeader {
  readonly shopKind: ShopKind;
  readonly madeAt: Instant;
}

/** Reads one backup file, a piece at a time. */
export class BackupReader {
  readonly #file: Blob;
  #bytesRead = 0;

  constructor(file: Blob) {
    if (!(file instanceof Blob)) throw new BackupRefused('Give the backup as a file.');
    if (file.size === 0) throw new BackupRefused('This file is empty.');
    this.#file = file;
  }

  /** How much of the file has been read, from 0 to 1. */
  get share(): number {
    return Math.min(1, this.#bytesRead / this.#file.size);
  }

  async header(): Promise<BackupHeader> {
    try {
      for await (const line of this.#lines()) return headerIn(line);
      throw new BackupRefused(DAMAGED);
    } catch (error) {
      throw asRefusal(error);
    }
  }

  /** The records. The checksum comes last, so none of them can be trusted until this has ended without a refusal. */
  async *pieces(): AsyncGenerator<unknown[]> {
    const hash = sha256.create();
    let isFirst = true;
    const pieceOf = (lines: readonly string[]): unknown[] => {
      for (const line of lines) hash.update(new TextEncoder().encode(`${line}\n`));
      const records = lines.slice(isFirst ? 1 : 0).map((line): unknown => JSON.parse(line));
      isFirst = false;
      return records;
    };

    try {
      const waiting: string[] = [];
      let length = 0;
      for await (const line of this.#lines()) {
        if (length > PIECE_LENGTH) {
          yield pieceOf(waiting.splice(0));
          length = 0;
        }
        waiting.push(line);
        length += line.length + 1;
      }
      const claimed = (JSON.parse(waiting.pop() ?? '') as { sha256?: unknown }).sha256;
      const last = pieceOf(waiting);
      if (typeof claimed !== 'string') throw new BackupRefused(DAMAGED);
      if (claimed !== bytesToHex(hash.digest())) throw new BackupRefused(ALTERED);
      yield last;
    } catch (error) {
      throw asRefusal(error);
    }
  }

  async *#lines(): AsyncGenerator<string> {
    const reader = (await this.#unpacked()).getReader();
    const decoder = new TextDecoder();
    let [rest, isRecognised] = ['', false];
    try {
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        const text = decoder.decode(chunk.value, { stream: true });
        if (!isRecognised) {
          const start = (rest + text).slice(0, SIGNATURE.length);
          if (!SIGNATURE.startsWith(start)) throw new BackupRefused(NOT_A_BACKUP);
          isRecognised = start === SIGNATURE;
        }
        const [end = '', ...lines] = text.split('\n');
        lines.unshift(rest + end);
        rest = lines.pop() ?? '';
        if (rest.length > LONGEST_LINE) throw new BackupRefused('This backup has a record of more than 200 MB.');
        yield* lines;
      }
      if (rest) yield rest;
    } finally {
      reader.cancel().catch(() => undefined);
    }
  }

  /** Some systems unpack a download unasked, so plain text is accepted too. */
  async #unpacked(): Promise<ReadableStream<Uint8Array>> {
    const [first, second] = new Uint8Array(await this.#file.slice(0, 2).arrayBuffer());
    // A chunk is unpacked all at once, and `Blob.stream()` may give chunks of any size.
    let at = 0;
    const slices = new ReadableStream<Uint8Array<ArrayBuffer>>({
      pull: async (stream) => {
        if (at >= this.#file.size) return stream.close();
        stream.enqueue(new Uint8Array(await this.#file.slice(at, (at += SLICE_BYTES)).arrayBuffer()));
        this.#bytesRead = at;
      },
    });
    return first === 0x1f && second === 0x8b ? slices.pipeThrough(new DecompressionStream('gzip')) : slices;
  }
}

function headerIn(line: string): BackupHeader {
  const { version, shopKind, madeAt } = JSON.parse(line) as Record<string, unknown>;
  if (typeof version !== 'number') throw new BackupRefused(NOT_A_BACKUP);
  if (version > BACKUP_VERSION) {
    throw new BackupRefused(
      `This backup is version ${version}, from a newer release of Vitrine. Update, then restore it.`,
    );
  }
  return {
    shopKind: oneOf('shopKind', shopKind, ['demo', 'own', 'practice']),
    madeAt: new Date(String(madeAt)).toISOString(),
  };
}

const asRefusal = (error: unknown): BackupRefused =>
  error instanceof BackupRefused ? error : new BackupRefused(DAMAGED, { cause: error });
