import { InvalidValue } from '../../domain/shared/errors.ts';
import { drawPicture, flattened } from '../components/draw-picture.ts';

const MAX_MB = 20;
const [WIDTH, HEIGHT] = [600, 240];

/** A small PNG with a background of its own, so that it shows on a dark page, a light one and paper alike. */
export async function prepareLogo(file: File): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > MAX_MB * 1_000_000) throw new InvalidValue('logo', `${file.name} is larger than ${MAX_MB} MB.`);
  const pen = await drawPicture(file, ({ width, height }) => Math.min(WIDTH / width, HEIGHT / height));
  const png = pen && (await flattened(pen, isAllPale(pen) ? '#222' : '#fff', 'image/png'));
  if (!png) throw new InvalidValue('logo', `${file.name} is not a picture. Choose a PNG, JPEG, WebP or SVG file.`);
  return png;
}

/** A white logo on a clear ground would vanish on white. */
function isAllPale(pen: CanvasRenderingContext2D): boolean {
  const { data } = pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);
  let [drawn, pale] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3]! < 128) continue;
    drawn += 1;
    if (data[at]! + data[at + 1]! + data[at + 2]! > 660) pale += 1;
  }
  return pale > 0.9 * drawn;
}
