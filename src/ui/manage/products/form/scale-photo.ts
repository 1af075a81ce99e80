import { InvalidValue } from '../../../../domain/shared/errors.ts';
import { drawPicture, flattened } from '../../../components/draw-picture.ts';

const LONGEST_SIDE = 1200;
const MAX_MB = 50;

/** Draws a photo again at a size fit for a shop. That also drops what a camera writes into it, such as the place. */
export async function scalePhoto(file: File): Promise<{ name: string; type: string; bytes: Uint8Array<ArrayBuffer> }> {
  if (file.size > MAX_MB * 1_000_000) throw new InvalidValue('images', `${file.name} is larger than ${MAX_MB} MB.`);
  const pen = await drawPicture(file, ({ width, height }) => Math.min(1, LONGEST_SIDE / Math.max(width, height)));
  // Safari cannot write WebP. A JPEG has no transparency, and would turn it black.
  const bytes = pen && (await flattened(pen, 'white', 'image/jpeg'));
  if (bytes) return { name: file.name, type: 'image/jpeg', bytes };
  throw new InvalidValue('images', `${file.name} is not a picture that this browser can read. Try a JPEG or PNG.`);
}
