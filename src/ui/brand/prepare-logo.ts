import { InvalidValue } from '../../domain/shared/errors.ts';

const MAX_MB = 20;
const [WIDTH, HEIGHT] = [600, 240];

/** A small PNG with a background of its own, so that it shows on a dark page, a light one and paper alike. */
export async function prepareLogo(file: File): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > MAX_MB * 1_000_000) throw new InvalidValue('logo', `${file.name} is larger than ${MAX_MB} MB.`);
  const image = await decode(file);
  const scale = Math.min(WIDTH / image.width, HEIGHT / image.height);
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
  const pen = Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' });
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);

  pen.fillStyle = isAllPale(pen.getImageData(0, 0, canvas.width, canvas.height)) ? '#222' : '#fff';
  pen.globalCompositeOperation = 'destination-over';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  return new Uint8Array(await png!.arrayBuffer());
}

/** Through an `img`, because `createImageBitmap` does not read an SVG file. */
async function decode(file: File): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  const isRead = await image.decode().then(
    () => image.width > 0 && image.height > 0,
    () => false,
  );
  URL.revokeObjectURL(image.src);
  if (!isRead) throw new InvalidValue('logo', `${file.name} is not a picture. Choose a PNG, JPEG, WebP or SVG file.`);
  return image;
}

/** A white logo on a clear ground would vanish on white. */
function isAllPale({ data }: ImageData): boolean {
  let [drawn, pale] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3]! < 128) continue;
    drawn += 1;
    if (data[at]! + data[at + 1]! + data[at + 2]! > 660) pale += 1;
  }
  return pale > 0.9 * drawn;
}
