import { ShopError } from '../../domain/shared/errors.ts';
import { NotAuthentic, type Bytes, type Cipher, type Ciphers } from './ports.ts';
import type { Membership } from './records.ts';

// A file of changes is ASCII text, because that is what every share sheet takes. Its first line is
//   Vitrine changes <version> <shop id> <key generation> <file id>
// and each later one is a word and an encrypted part, down to "end". A part is sealed under the first line, its word
// and its place, so that none can be altered, moved, dropped or taken from another file unnoticed.

const VERSION = 1;
const HEADING = /^Vitrine changes (\d+) (\S+) (\d+) \S+/;
export const MAX_FILE_MB = 150;
export const MAX_FILE_BYTES = MAX_FILE_MB * 1_000_000;

export type PartKind = 'reports' | 'covers' | 'snapshot' | 'entries' | 'asset' | 'bytes' | 'end';

export class FileRefused extends ShopError {
  override name = 'FileRefused';
}

export class ChangesWriter {
  readonly #cipher: Cipher;
  readonly #heading: string;
  readonly #lines: Blob[] = [];
  #size = 0;

  constructor(ciphers: Ciphers, { shopId, key }: Membership, fileId: string) {
    this.#cipher = ciphers.withSecret(key.secret);
    this.#heading = `Vitrine changes ${VERSION} ${shopId} ${key.generation} ${fileId}`;
  }

  get size(): number {
    return this.#size;
  }

  async add(kind: PartKind, content: Bytes | string): Promise<void> {
    const sealed = await this.#cipher.seal(labelOf(this.#heading, kind, this.#lines.length), content);
    const line = new Blob([`${kind} ${sealed}\n`]);
    this.#lines.push(line);
    this.#size += line.size;
  }

  async finish(): Promise<Blob> {
    await this.add('end', '');
    const file = new Blob([`${this.#heading}\n`, ...this.#lines], { type: 'text/plain' });
    if (file.size > MAX_FILE_BYTES) throw new FileRefused(`This would be over ${MAX_FILE_MB} MB. Use a server.`);
    return file;
  }
}

export interface Part {
  readonly kind: string;
  open(): Promise<Bytes>;
}

/** Checks the whole file before it gives any of it. */
export async function readChanges(ciphers: Ciphers, membership: Membership, file: unknown): Promise<Part[]> {
  if (!(file instanceof Blob)) throw new FileRefused('Give the changes as a file.');
  if (file.size > MAX_FILE_BYTES) throw new FileRefused(`A file of changes is at most ${MAX_FILE_MB} MB.`);
  checkHeading(await file.slice(0, 200).text(), membership);

  // A mail program may have changed the ends of the lines.
  const [heading = '', ...lines] = (await file.text()).trimEnd().split(/\r?\n/);
  if (!lines.at(-1)?.startsWith('end ')) throw new FileRefused('This file is cut short. Ask for it again.');
  const cipher = ciphers.withSecret(membership.key.secret);
  const parts = lines.map((line, index): Part => {
    const [kind = '', sealed = ''] = [line.slice(0, line.indexOf(' ')), line.slice(line.indexOf(' ') + 1)];
    return { kind, open: () => cipher.open(labelOf(heading, kind, index), sealed) };
  });
  try {
    for (const part of parts) await part.open();
  } catch (cause) {
    if (!(cause instanceof NotAuthentic)) throw cause;
    throw new FileRefused('This file has been altered or damaged. Ask for it again.', { cause });
  }
  return parts;
}

const labelOf = (heading: string, kind: string, index: number): string => `${heading} ${index} ${kind}`;

function checkHeading(start: string, { shopId, key }: Membership): void {
  const [, version, fileShopId, generation] = HEADING.exec(start) ?? [];
  if (!start) throw new FileRefused('This file is empty.');
  if (!version) throw new FileRefused('This is not a file of changes. Those are made by “Send my changes”.');
  if (Number(version) > VERSION)
    throw new FileRefused('This file is from a newer release of Vitrine. Reload to update.');
  if (fileShopId !== shopId) throw new FileRefused('This file belongs to another shop.');
  if (Number(generation) < key.generation) {
    throw new FileRefused('This file has the shop’s old key. Its device must scan a new invitation, and send again.');
  }
  if (Number(generation) > key.generation) {
    throw new FileRefused('The shop has a new key, which this device lacks. Scan a new invitation first.');
  }
}
