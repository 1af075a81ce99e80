/**
 * Draws a chosen file on a canvas of its own, or gives nothing for a file that is no picture. It goes through an `<img>`,
 * which turns a photo the way up that it was taken, and reads every format that the browser can show, SVG included.
 */
export async function drawPicture(
  file: File,
  scaleFor: (size: { width: number; height: number }) => number,
): Promise<CanvasRenderingContext2D | undefined> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  const isRead = await image.decode().then(
    () => image.width > 0 && image.height > 0,
    () => false,
  );
  URL.revokeObjectURL(image.src);
  if (!isRead) return undefined;

  const scaled = (side: number): number => Math.max(1, Math.round(side * scaleFor(image)));
  const [width, height] = [scaled(image.width), scaled(image.height)];
  const pen = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!pen) return undefined;
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(image, 0, 0, width, height);
  return pen;
}

/** The bytes of what has been drawn, with `background` wherever it is clear. */
export async function flattened(
  pen: CanvasRenderingContext2D,
  background: string,
  type: string,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  pen.fillStyle = background;
  pen.globalCompositeOperation = 'destination-over';
  pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height);
  const blob = await new Promise<Blob | null>((resolve) => pen.canvas.toBlob(resolve, type, 0.85));
  return blob ? new Uint8Array(await blob.arrayBuffer()) : undefined;
}
