import { InvalidValue } from '../../../../domain/shared/errors.ts';

const LONGEST_SIDE = 1200;
const MAX_MB = 50;

/** Draws a photo again at a size fit for a shop. That also drops what a camera writes into it, such as the place. */
export async function scalePhoto(file: File): Promise<{ name: string; type: string; bytes: Uint8Array<ArrayBuffer> }> {
  if (file.size > MAX_MB * 1_000_000) throw new InvalidValue('images', `${file.name} is larger than ${MAX_MB} MB.`);
  const image = await decode(file);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.naturalWidth, image.naturalHeight));
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(image.naturalWidth * scale));
  canvas.height = Math.max(1, Math.round(image.naturalHeight * scale));

  const pen = canvas.getContext('2d');
  if (!pen) throw unreadable(file);
  // A JPEG has no transparency, and would turn it black.
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);

  // Safari cannot write WebP.
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/jpeg', 0.85));
  if (!blob) throw unreadable(file);
  return { name: file.name, type: blob.type, bytes: new Uint8Array(await blob.arrayBuffer()) };
}

/** An `<img>` turns a photo the way up that it was taken, and reads every format that the browser can show. */
async function decode(file: File): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    return image;
  } catch {
    throw unreadable(file);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

const unreadable = ({ name }: File): InvalidValue =>
  new InvalidValue('images', `${name} is not a picture that this browser can read. Try a JPEG or PNG.`);
