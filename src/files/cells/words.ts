/** A header or keyword with its case, accents, spaces and punctuation taken off: `Vorrätig?` is `vorratig`. */
export function keyOf(text: string): string {
  return text
    .slice(0, 200)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The start of a text, at most `length` long. It never ends in half of an emoji or other two-part character. */
export const cutTo = (text: string, length: number): string => text.slice(0, length).replace(/[\ud800-\udbff]$/, '');

/** The words that a column may hold, and what each means. */
export class Vocabulary<Meaning> {
  readonly #meanings = new Map<string, Meaning>();
  /** The first word for each meaning, to show in a message. */
  readonly examples: string[] = [];

  /** Each entry is a meaning and its words, separated by commas. */
  constructor(entries: readonly (readonly [Meaning, string])[]) {
    for (const [meaning, list] of entries) {
      const words = list.split(', ');
      this.examples.push(words[0]!);
      for (const word of words) this.#meanings.set(signedKey(word), meaning).set(word.toUpperCase(), meaning);
    }
  }

  meaningOf(word: string): Meaning | undefined {
    return this.#meanings.get(word) ?? this.#meanings.get(signedKey(word));
  }
}

/** WooCommerce's `-1` and `1` are different words, while a spreadsheet's `1.0` and `'1'` are the same. */
function signedKey(word: string): string {
  const figure = /^['"]*(-?\d+)(?:[.,]0+)?['"]*$/.exec(word.replace('−', '-'))?.[1];
  return figure ? String(Number(figure)) : keyOf(word);
}

export const YES = 'yes, true, 1, y, x, on, ja, wahr, oui, vrai, sí, verdadero';
export const NO = 'no, false, 0, n, off, nein, falsch, non, faux, falso';
export const YES_OR_NO = new Vocabulary([
  [true, YES],
  [false, NO],
]);
