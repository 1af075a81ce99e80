import { UnreadableFile } from '../../app/transfer/catalog-files.ts';

export interface DecodedText {
  readonly text: string;
  readonly warnings: string[];
}

/** What Windows-1252 has at 0x80 to 0x9F. Some releases of Node decode those bytes as control characters. */
const WINDOWS_1252_EXTRAS = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';
const SAMPLE_BYTES = 4096;

export function decodeText(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), warnings: [] };
  if (looksBinary(bytes)) throw new UnreadableFile('This is not a spreadsheet. Choose a CSV, TSV or .xlsx file.');
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), warnings: [] };
  } catch {
    refuseDamagedUtf8(new TextDecoder().decode(bytes));
    return decodeWindows1252(bytes);
  }
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, UTF-16 shows in the zero that goes with each Latin letter of the header.
  const start = bytes.subarray(0, 64);
  const zerosAt = (parity: number): number => start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > start.length / 4 && zerosAt(0) < 2) return 'utf-16le';
  if (zerosAt(0) > start.length / 4 && zerosAt(1) < 2) return 'utf-16be';
  return undefined;
}

function looksBinary(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  return controls > 2 + sample.length / 25;
}

/** Reading UTF-8 as Windows-1252 because of one bad byte would garble every accent in it. */
function refuseDamagedUtf8(text: string): void {
  let [good, bad] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0xfffd) bad++;
    else if (code > 0x7f) good++;
  }
  if (good < bad) return;
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  throw new UnreadableFile(`Line ${line} is not UTF-8 like the rest of the file. Save the file again as “CSV UTF-8”.`);
}

function decodeWindows1252(bytes: Uint8Array): DecodedText {
  const text = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_EXTRAS.charAt(control.charCodeAt(0) - 0x80));
  const warning = 'The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as “CSV UTF-8”.';
  return { text, warnings: [warning] };
}
