import type { FetchPicture } from '../app/transfer/picture-fetching.ts';
import { LIMITS } from './limits.ts';

const PATIENCE_MS = 30_000;
const LONGEST_SIDE = 1400;
/** Not SVG, which can carry scripts. */
const PICTURE_TYPE = /^image\/(?:png|jpeg|gif|webp|avif)\b/;

/** Asks another host for a picture, telling it as little as a browser can. */
export const fetchPicture: FetchPicture = async (address) => {
  try {
    const response = await fetch(address, {
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const type = PICTURE_TYPE.exec(response.headers.get('content-type') ?? '')?.[0];
    if (!response.ok || !response.body || !type) return undefined;
    const original = await new Response(response.body.pipeThrough(sizeLimit())).arrayBuffer();
    const picture = await scaledDown(new Blob([original], { type }));
    return { type: picture.type, bytes: new Uint8Array(await picture.arrayBuffer()) };
  } catch {
    // A browser does not say whether the host was out of reach or would not share, and the seller can mend neither.
    return undefined;
  }
};

function sizeLimit(): TransformStream<Uint8Array, Uint8Array> {
  let room = LIMITS.pictureBytes;
  return new TransformStream({
    transform: (chunk, stream) => ((room -= chunk.length) < 0 ? stream.error() : stream.enqueue(chunk)),
  });
}

/** A shop's originals are often several megabytes each, which would soon fill a phone. */
async function scaledDown(original: Blob): Promise<Blob> {
  if (typeof OffscreenCanvas === 'undefined') return original;
  const bitmap = await createImageBitmap(original);
  try {
    const scale = LONGEST_SIDE / Math.max(bitmap.width, bitmap.height);
    if (scale >= 1) return original;
    const canvas = new OffscreenCanvas(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
    const pen = Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' });
    pen.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    const smaller = await canvas.convertToBlob({ type: 'image/webp', quality: 0.85 });
    return smaller.size < original.size ? smaller : original;
  } finally {
    bitmap.close();
  }
}
