import type { BarcodeDetector, BarcodeFormat } from 'barcode-detector/ponyfill';
import { ShopError } from '../../domain/shared/errors.ts';
import { keepFeatureOffline } from '../offline/stored-features.ts';
import { Sightings } from './sightings.ts';

export type CodeKind = 'barcode' | 'qr';

const FORMATS: Record<CodeKind, BarcodeFormat[]> = {
  // A seller's own labels may carry a SKU in a QR code.
  barcode: ['ean_13', 'ean_8', 'upc_a', 'upc_e', 'code_128', 'code_39', 'itf', 'qr_code'],
  qr: ['qr_code'],
};
const LOOK_EVERY_MS = 120;
/** Phones give 640 × 480 unless asked, which is too coarse for a dense QR code. */
const BACK_CAMERA = { facingMode: 'environment', width: { ideal: 1280 }, height: { ideal: 720 } };

/** False on plain http, where browsers offer no camera. */
export const canScanWithCamera = (): boolean => 'mediaDevices' in navigator;

export class CameraProblem extends ShopError {
  override name = 'CameraProblem';
}

/** Shows the back camera in `video`, and yields each code as it comes into view. The camera is let go when `signal` aborts. */
export async function* watchForCodes(
  video: HTMLVideoElement,
  kind: CodeKind,
  signal: AbortSignal,
): AsyncGenerator<string> {
  const stream = await openCamera();
  const release = (): void => stream.getTracks().forEach((track) => track.stop());
  signal.addEventListener('abort', release);
  try {
    video.srcObject = stream;
    const detector = await detectorFor(FORMATS[kind]);
    const sightings = new Sightings();
    while (!signal.aborted) {
      if (!stream.active) throw new CameraProblem('The camera has stopped.');
      const found = video.readyState >= video.HAVE_CURRENT_DATA ? await detector.detect(video) : [];
      const codes = found.map(({ rawValue }) => rawValue);
      for (const code of sightings.newAmong(codes, performance.now())) if (!signal.aborted) yield code;
      await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
    }
  } finally {
    release();
  }
}

const REFUSALS: Record<string, string> = {
  NotAllowedError: 'The camera is not allowed here. Allow it in the browser’s settings for this site.',
  NotFoundError: 'This device has no camera.',
  NotReadableError: 'The camera could not be started. Another app may be using it.',
};

async function openCamera(): Promise<MediaStream> {
  if (!canScanWithCamera()) throw new CameraProblem('Browsers offer the camera only to a site on https.');
  return navigator.mediaDevices.getUserMedia({ video: BACK_CAMERA }).catch((cause: DOMException) => {
    throw new CameraProblem(REFUSALS[cause.name] ?? 'The camera could not be started.', { cause });
  });
}

/** Safari and Firefox have no `BarcodeDetector`, and some builds of Chrome have one that reads no format. */
async function detectorFor(formats: BarcodeFormat[]): Promise<BarcodeDetector> {
  const { BarcodeDetector: BuiltIn } = globalThis as { BarcodeDetector?: typeof BarcodeDetector };
  const supported = (await BuiltIn?.getSupportedFormats()) ?? [];
  if (BuiltIn && supported.includes(formats[0]!)) {
    return new BuiltIn({ formats: formats.filter((format) => supported.includes(format)) });
  }
  void keepFeatureOffline('scanner');
  try {
    const { loadWasmDetector } = await import('./wasm-decoder.ts');
    return new (await loadWasmDetector())({ formats });
  } catch (cause) {
    throw new CameraProblem('The scanner is not on this device yet. Connect to the internet once, and reload.', {
      cause,
    });
  }
}
