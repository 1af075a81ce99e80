import type { Attachment } from 'svelte/attachments';
import type { Browsing } from '../../../app/storefront/browsing.ts';
import { itemsWithCode } from '../../../app/till/till-items.ts';
import { plainDigits } from '../../../domain/money/typed-amount.ts';
import { InvalidValue } from '../../../domain/shared/errors.ts';

// A scanner is a keyboard: it types a code into whatever has the focus, and presses Enter or Tab.

/** A scanner's keys are closer together than this, and a person's are not. */
const SCANNER_GAP_MS = 50;
/** A code of this length is taken for one however slowly it comes: a quantity or an amount is unlikely to equal it. */
const LONG_CODE = 5;

export interface Keystroke {
  readonly key: string;
  readonly at: number;
  /** What the field held before it. */
  readonly before: string;
}

export interface Scan {
  readonly code: string;
  /** What the person had typed. */
  readonly before: string;
}

/** Tells a scan from the quantity that was typed just before it, in the keys that led up to an Enter at `endedAt`. */
export async function findScan(
  keys: readonly Keystroke[],
  endedAt: number,
  isKnown: (code: string) => Promise<boolean>,
): Promise<Scan | undefined> {
  const scanFrom = (start: number): Scan => ({
    code: keys
      .slice(start)
      .map(({ key }) => key)
      .join(''),
    before: keys[start]?.before ?? '',
  });
  const burstStart = keys.findLastIndex(({ at }, i) => (keys[i + 1]?.at ?? endedAt) - at > SCANNER_GAP_MS) + 1;
  const burst = scanFrom(burstStart);
  if (burst.code.length > 1 && (await isKnown(burst.code))) return burst;
  for (let start = 0; start <= keys.length - LONG_CODE; start += 1) {
    if (await isKnown(scanFrom(start).code)) return scanFrom(start);
  }
  return burst.code.length >= LONG_CODE ? burst : undefined;
}

/** For an element around a quantity box. A code that is scanned into the box is taken out again, and handed on. */
export function catchScans(browsing: Browsing, onscan: (code: string) => void): Attachment<HTMLElement> {
  const isKnown = async (code: string): Promise<boolean> => (await itemsWithCode(browsing, code)).length > 0;
  let keys: Keystroke[] = [];

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    const { target: box, key, timeStamp: at } = event;
    if (!(box instanceof HTMLInputElement) || key === 'Shift') return;
    const typed = keys;
    keys = key.length === 1 ? [...keys, { key, at, before: box.value }] : [];
    const mayEndScan = (key === 'Enter' && typed.length > 1) || (key === 'Tab' && typed.length >= LONG_CODE);
    if (!mayEndScan) return;

    event.preventDefault();
    const scan = await findScan(typed, at, isKnown);
    if (scan) box.value = scan.before;
    for (const type of ['input', 'change']) box.dispatchEvent(new Event(type, { bubbles: true }));
    if (scan) onscan(scan.code);
  }

  return (element) => {
    element.onkeydown = onkeydown;
    element.addEventListener('focusout', () => (keys = []));
  };
}

/** Refuses an amount that is a scan, because its Enter would otherwise take a payment or give a discount. */
export async function refuseScanned(browsing: Browsing, field: string, typed = ''): Promise<void> {
  const text = typed.trim();
  const mayBeCode = text.length >= LONG_CODE || /[a-z]/i.test(text);
  if (/\d{12}/.test(text) || (mayBeCode && (await itemsWithCode(browsing, text)).length > 0)) {
    throw new InvalidValue(field, 'That is a barcode. Close this to scan more.');
  }
}

/** Whether a key press is a character that no field is going to take. A barcode scanner's keys arrive like this. */
export function isLooseCharacter({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  const isInField = target instanceof Element && target.closest('input, textarea, select, [contenteditable]');
  return key.length === 1 && key !== ' ' && !ctrlKey && !metaKey && !altKey && !isInField;
}

/** Barcodes have at least eight digits. */
export const looksLikeBarcode = (text: string): boolean => /^\d{8,}$/.test(plainDigits(text).trim());
