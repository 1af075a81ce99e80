import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';

/** Replaces whatever is in `folder`, as a host does with a new upload. */
export function unzipInto(folder, zip) {
  rmSync(folder, { recursive: true, force: true });
  const files = unzipSync(new Uint8Array(zip));
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return Object.keys(files);
}

export const newFolder = () => mkdtempSync(join(tmpdir(), 'vitrine-site-'));

/** Runs in the page: the pixels of a QR code as the browser draws them, one character each. */
export async function pixelsOfCode(label) {
  const svg = document.querySelector(`svg[aria-label^="${label}"]`);
  const side = svg.viewBox.baseVal.width * 3;
  const pen = Object.assign(document.createElement('canvas'), { width: side, height: side }).getContext('2d');
  pen.scale(3, 3);
  pen.fill(new Path2D(svg.querySelector('path').getAttribute('d')));
  const { data } = pen.getImageData(0, 0, side, side);
  return Array.from({ length: side * side }, (_, at) => (data[at * 4 + 3] > 127 ? '#' : ' ')).join('');
}

/** Reads those pixels with another library than the one that made the code. */
export async function decoded(pixels) {
  const wasmBinary = readFileSync(createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'));
  prepareZXingModule({ overrides: { wasmBinary } });
  const side = Math.sqrt(pixels.length);
  const data = Uint8ClampedArray.from(
    [...pixels].flatMap((pixel) => (pixel === '#' ? [0, 0, 0, 255] : [255, 255, 255, 255])),
  );
  const [code] = await readBarcodes({ data, width: side, height: side }, { formats: ['QRCode'], textMode: 'Plain' });
  return code?.text;
}
