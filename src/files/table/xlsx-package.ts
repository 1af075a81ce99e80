import { Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { Parser } from 'saxen';
import { UnreadableFile } from '../../app/transfer/catalog-files.ts';
import { LIMITS, tooLarge } from '../limits.ts';

export interface XmlListener {
  open?(tag: string, attributes: () => Record<string, string>): void;
  text?(text: string): void;
  close?(tag: string): void;
}

const XML_PART = /^xl\/.*\.(xml|rels)$/;

export const damagedWorkbook = (): UnreadableFile =>
  new UnreadableFile('The workbook is damaged or cut short. Open it in a spreadsheet and save it again.');

/** The XML parts of an .xlsx file, which is a zip archive. Letter case does not matter in a part's name. */
export class XlsxPackage {
  readonly #parts: ReadonlyMap<string, Uint8Array[]>;

  private constructor(parts: ReadonlyMap<string, Uint8Array[]>) {
    this.#parts = parts;
  }

  static async open(bytes: Uint8Array): Promise<XlsxPackage> {
    try {
      return new XlsxPackage(await unpackXml(bytes));
    } catch (problem) {
      throw problem instanceof UnreadableFile ? problem : damagedWorkbook();
    }
  }

  has(path: string): boolean {
    return this.#parts.has(path.toLowerCase());
  }

  /** Plays a part's tags, without their namespace prefixes, to the listener. A missing part plays nothing. */
  read(path: string, listener: XmlListener): void {
    const chunks = this.#parts.get(path.toLowerCase());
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
}

/** The library refuses a part as soon as it outgrows the size that the archive gives for it. */
async function unpackXml(bytes: Uint8Array): Promise<Map<string, Uint8Array[]>> {
  const entries = await new ZipReader(new Uint8ArrayReader(bytes), {
    useWebWorkers: false,
    strictness: 'tolerant',
  }).getEntries();
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  for (const entry of entries) {
    const path = entry.filename.toLowerCase().replaceAll('\\', '/');
    if (entry.directory || !XML_PART.test(path)) continue;
    if ((size += entry.uncompressedSize) > LIMITS.unpackedBytes) throw tooLarge.unpacked();
    const chunks: Uint8Array[] = [];
    await entry.getData(new WritableStream({ write: (chunk: Uint8Array) => void chunks.push(chunk) }));
    parts.set(path, chunks);
  }
  return parts;
}

/** saxen decodes a numbered character as one UTF-16 unit, which is too few for an emoji. */
function decodeEntities(text: string, decode: (text: string) => string): string {
  return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|\w+);/gi, (entity, number?: string) =>
    number ? String.fromCodePoint(Number(`0${number}`)) : decode(entity),
  );
}
