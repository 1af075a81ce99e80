// Node's own TextDecoder reads part of Windows-1252, the euro sign included, as control characters.
import { getBOMEncoding, TextDecoder } from '@exodus/bytes/encoding-lite.js';
import { UnreadableFile } from '../../app/transfer/catalog-files.ts';

const NOT_UTF8 = 'The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as “CSV UTF-8”.';

/**
 * Spreadsheets save text as UTF-8, as UTF-16 or, on Windows, as Windows-1252. A charset detector is no help here:
 * a price list has too few accents for its statistics, and `Caffè` comes out as `Caffč`.
 */
export function decodeText(bytes: Uint8Array): { text: string; warnings: string[] } {
  const encoding = getBOMEncoding(bytes) ?? (bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : 'utf-8');
  try {
    return { text: new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes), warnings: [] };
  } catch {
    refuseDamagedUtf8(new TextDecoder().decode(bytes));
    return { text: new TextDecoder('windows-1252').decode(bytes), warnings: [NOT_UTF8] };
  }
}

/** Reading UTF-8 as Windows-1252 because of one bad byte would garble every accent in it. */
function refuseDamagedUtf8(text: string): void {
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '');
  if (beyondAscii.replaceAll('\ufffd', '').length * 2 < beyondAscii.length) return;
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  throw new UnreadableFile(`Line ${line} is not UTF-8 like the rest of the file. Save the file again as “CSV UTF-8”.`);
}
