import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { UnreadableFile } from '../../app/transfer/catalog-files.ts';
import { LIMITS, tooLarge } from '../limits.ts';

export interface XmlListener {
  open?(tag: string, attributes: () => Record<string, string>): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** Small enough that even the best-packed slice unpacks to a few megabytes. */
const SLICE_BYTES = 16 * 1024;
const XML_PART = /^xl\/.*\.(xml|rels)$/;

export const damagedWorkbook = (): UnreadableFile =>
  new UnreadableFile('The workbook is damaged or cut short. Open it in a spreadsheet and save it again.');

/** The XML parts of an .xlsx file, which is a zip archive. */
export class XlsxPackage {
  readonly #parts = new Map<string, Uint8Array[]>();

  constructor(bytes: Uint8Array) {
    try {
      this.#unpack(bytes, declaredSize(bytes));
    } catch (problem) {
      throw problem instanceof UnreadableFile ? problem : damagedWorkbook();
    }
  }

  has(path: string): boolean {
    return this.#parts.has(path);
  }

  /** Plays a part's tags, without their namespace prefixes, to the listener. A missing part plays nothing. */
  read(path: string, listener: XmlListener): void {
    const chunks = this.#parts.get(path);
    if (!chunks) return;
    const local = (name: string): string => name.slice(name.indexOf(':') + 1);
    const parser = new Parser();
    parser.on('openTag', (name, attributes) => listener.open?.(local(name), attributes));
    parser.on('closeTag', (name) => listener.close?.(local(name)));
    parser.on('text', (text, decode) => listener.text?.(text.includes('&') ? decodeEntities(text, decode) : text));
    parser.on('cdata', (text) => listener.text?.(text));
    parser.on('error', () => {
      throw damagedWorkbook();
    });
    const decoder = new TextDecoder();
    for (const chunk of chunks) parser.write(decoder.decode(chunk, { stream: true }));
    parser.end();
  }

  /** An archive can understate its size, so what comes out is counted too. */
  #unpack(bytes: Uint8Array, allowance: number): void {
    const archive = new Unzip((entry) => {
      if (!XML_PART.test(entry.name)) return;
      const chunks: Uint8Array[] = [];
      this.#parts.set(entry.name, chunks);
      entry.ondata = (problem, chunk) => {
        if (problem || (allowance -= chunk.length) < 0) throw damagedWorkbook();
        chunks.push(chunk);
      };
      entry.start();
    });
    archive.register(UnzipInflate);
    for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
      archive.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
    }
  }
}

function declaredSize(bytes: Uint8Array): number {
  let [total, entries] = [0, 0];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (XML_PART.test(name)) total += originalSize;
      if (total > LIMITS.unpackedBytes) throw tooLarge.unpacked();
      if (++entries > bytes.length) throw damagedWorkbook();
      return false;
    },
  });
  return total;
}

/** saxen decodes a numbered character as one UTF-16 unit, which is too few for an emoji. */
function decodeEntities(text: string, decode: (text: string) => string): string {
  return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|\w+);/gi, (entity, number?: string) =>
    number ? String.fromCodePoint(Number(`0${number}`)) : decode(entity),
  );
}
