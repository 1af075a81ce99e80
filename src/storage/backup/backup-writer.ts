import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { BACKUP_VERSION, FORMAT } from './backup-format.ts';

/** Writes one backup file. Each piece is packed as it comes, so the text is never held whole. */
export class BackupWriter {
  readonly #hash = sha256.create();
  readonly #writer: WritableStreamDefaultWriter<BufferSource>;
  readonly #file: Promise<Blob>;

  constructor(header: object) {
    const { readable, writable } = new CompressionStream('gzip');
    this.#writer = writable.getWriter();
    this.#file = new Response(readable, { headers: { 'content-type': 'application/octet-stream' } }).blob();
    // A failure is thrown by `finish`.
    this.#file.catch(() => undefined);
    this.write([{ format: FORMAT, version: BACKUP_VERSION, ...header }]);
  }

  /** Does not wait for the packing, so it may be called inside a transaction. */
  write(values: readonly unknown[]): void {
    const bytes = new TextEncoder().encode(values.map((value) => `${JSON.stringify(value)}\n`).join(''));
    this.#hash.update(bytes);
    if (bytes.length > 0) this.#writer.write(bytes).catch(() => undefined);
  }

  /** Waits until what has been written is packed. */
  async catchUp(): Promise<void> {
    await Promise.race([this.#writer.ready, this.#file]);
  }

  async finish(): Promise<Blob> {
    this.write([{ sha256: bytesToHex(this.#hash.clone().digest()) }]);
    const [file] = await Promise.all([this.#file, this.#writer.close()]);
    return file;
  }
}
