/** Only some browsers have it, so TypeScript's own library leaves it out. */
declare const BarcodeDetector: new () => { detect(source: HTMLVideoElement): Promise<{ rawValue: string }[]> };

const LOOK_EVERY_MS = 120;

export const canScanWithCamera = (): boolean => 'BarcodeDetector' in globalThis && 'mediaDevices' in navigator;

/** Shows the back camera in `video` until it sees a barcode or `signal` aborts. Either way, the camera is let go. */
export async function watchForBarcode(video: HTMLVideoElement, signal: AbortSignal): Promise<string | undefined> {
  const detector = new BarcodeDetector();
  const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: 'environment' } });
  try {
    video.srcObject = stream;
    while (!signal.aborted) {
      const [barcode] = video.readyState >= video.HAVE_CURRENT_DATA ? await detector.detect(video) : [];
      if (barcode && !signal.aborted) return barcode.rawValue;
      await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
    }
    return undefined;
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}
