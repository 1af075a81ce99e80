import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encode } from 'uqr';
import { afterAll } from 'vitest';

const [WIDTH, HEIGHT] = [1280, 720];
const [INK, PAPER, NO_COLOUR] = [40, 200, 128];
/** The left-hand digits of EAN-13, as seven bits each. A right-hand digit is the complement. */
const DIGITS = [0x0d, 0x19, 0x13, 0x3d, 0x23, 0x31, 0x2f, 0x3b, 0x37, 0x0b];
/** The first digit has no bars. It decides which of the next six are mirrored. */
const MIRRORED = ['000000', '001011', '001101', '001110', '010011', '011001', '011100', '010101', '010110', '011010'];

/** An EAN-13 barcode, as rows of dark and light modules. */
export function barcode(code) {
  const [first, ...digits] = [...code].map(Number);
  const bits = (pattern) => pattern.toString(2).padStart(7, '0');
  const right = (digit) => bits(DIGITS[digit] ^ 0x7f);
  const left = (digit, i) => (MIRRORED[first][i] === '1' ? [...right(digit)].reverse().join('') : bits(DIGITS[digit]));
  const bars = ['101', ...digits.slice(0, 6).map(left), '01010', ...digits.slice(6).map(right), '101'].join('');
  return Array(50).fill([...bars].map((bit) => bit === '1'));
}

export const qrCode = (text) => encode(text, { border: 0 }).data;

/** One Y4M frame, with the code in its middle and slightly askew, as a hand would hold it. */
function frameOf(modules) {
  const size = Math.floor(Math.min((WIDTH * 0.5) / modules[0].length, (HEIGHT * 0.8) / modules.length));
  const [cos, sin] = [Math.cos(0.05), Math.sin(0.05)];
  const frame = Buffer.alloc(WIDTH * HEIGHT * 1.5, NO_COLOUR);
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel += 1) {
    const [x, y] = [(pixel % WIDTH) - WIDTH / 2, Math.floor(pixel / WIDTH) - HEIGHT / 2];
    const row = modules[Math.floor((y * cos - x * sin) / size + modules.length / 2)];
    frame[pixel] = row?.[Math.floor((x * cos + y * sin) / size + modules[0].length / 2)] ? INK : PAPER;
  }
  return frame;
}

/**
 * A video file that Chromium plays as its camera. Give `args` to `useBrowser`, and call `show` before the camera is
 * turned on: the browser reads the file then.
 */
export function useCamera() {
  const folder = mkdtempSync(join(tmpdir(), 'vitrine-camera-'));
  const path = join(folder, 'camera.y4m');
  const header = Buffer.from(`YUV4MPEG2 W${WIDTH} H${HEIGHT} F5:1 Ip A1:1 C420jpeg\nFRAME\n`);
  const show = (modules) => writeFileSync(path, Buffer.concat([header, frameOf(modules)]));
  show([[false]]);
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    args: [
      '--use-fake-ui-for-media-stream',
      '--use-fake-device-for-media-stream',
      `--use-file-for-fake-video-capture=${path}`,
    ],
    show,
  };
}
