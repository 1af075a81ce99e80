import { BarcodeDetector, prepareZXingModule, purgeZXingModule } from 'barcode-detector/ponyfill';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';

/** A `BarcodeDetector` for browsers that have none. The library would fetch its WebAssembly from a CDN unless given ours. */
export async function loadWasmDetector(): Promise<typeof BarcodeDetector> {
  try {
    await prepareZXingModule({ overrides: OVERRIDES, fireImmediately: true });
    return BarcodeDetector;
  } catch (error) {
    // The library remembers a failed download, and would never try again.
    purgeZXingModule();
    throw error;
  }
}

const OVERRIDES = { locateFile: () => wasmUrl };
