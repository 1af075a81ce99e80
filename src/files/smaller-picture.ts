export interface Shrinking extends ImageEncodeOptions {
  /** What to multiply the picture's width and height by. */
  scaleFor(size: { width: number; height: number }): number;
}

/**
 * A copy of a picture at a smaller size. There is none where it would save nothing, or where there is no canvas, as in
 * Node. A browser that cannot write the `type` asked for writes a PNG. It throws for bytes that are no picture.
 */
export async function smallerPicture(original: Blob, { scaleFor, ...encoding }: Shrinking): Promise<Blob | undefined> {
  if (typeof OffscreenCanvas === 'undefined') return undefined;
  const bitmap = await createImageBitmap(original);
  try {
    const scale = scaleFor(bitmap);
    if (scale >= 1) return undefined;
    const canvas = new OffscreenCanvas(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
    const pen = Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' });
    pen.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    const copy = await canvas.convertToBlob(encoding);
    // Safari limits the memory of all canvases together, and is slow to collect those that are done with.
    canvas.width = 0;
    return copy.size < original.size ? copy : undefined;
  } finally {
    bitmap.close();
  }
}
