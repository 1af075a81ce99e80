import type { FetchPicture } from '../app/transfer/picture-fetching.ts';
import { LIMITS } from './limits.ts';
import { smallerPicture } from './smaller-picture.ts';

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
  const smaller = await smallerPicture(original, {
    scaleFor: ({ width, height }) => LONGEST_SIDE / Math.max(width, height),
    type: 'image/webp',
    quality: 0.85,
  });
  return smaller ?? original;
}
