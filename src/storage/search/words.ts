/** Letters that people type in another form, and that Unicode does not take apart into a plain letter and a mark. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  ة: 'ه',
  ى: 'ي',
};
const OTHER_FORMS = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** Apostrophes, accents, and the vowel marks that Hebrew and Arabic mostly leave out. */
const IGNORED = /['’\u0640]|[\u0300-\u036f]|[\u0591-\u05bd\u05bf-\u05c7]|[\u064b-\u065f\u0670]/g;

/** Chinese and Japanese are written without spaces, so each of their characters counts as a word. */
const OWN_WORD = /[\u3040-\u30ff\u3400-\u9fff]/g;

/** The words of a text as search compares them: "Men's Café-Crème" gives mens, cafe and creme. */
export function wordsOf(text: string): string[] {
  // Most text is plain ASCII, and the short way makes indexing a large catalogue much faster.
  if (/^[\s -&(-~]*$/.test(text)) return text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const plain = text.normalize('NFKD').toLowerCase().replace(IGNORED, '');
  const spaced = plain.replace(OTHER_FORMS, (letter) => PLAIN[letter]!).replace(OWN_WORD, ' $& ');
  return spaced.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

const BASE_FORMS: [RegExp, string][] = [
  [/^(\D{2,}[^s\d])s$/, '$1'],
  [/^(\D{2,}(?:[sxzo]|[cs]h))es$/, '$1'],
  [/^(\D{2,})ies$/, '$1y'],
  [/^(\D{2,})ves$/, '$1f'],
  [/^(\D{2,})ves$/, '$1fe'],
  [/^(?:ال|ה)(.{2,})$/, '$1'],
];

/** What a typed word may be without a plural ending or an article: "mugs" gives mug. */
export const baseFormsOf = (typed: string): string[] =>
  BASE_FORMS.filter(([pattern]) => pattern.test(typed)).map(([pattern, base]) => typed.replace(pattern, base));

/** These scripts join words to each other or to their articles, so a word is as likely to be inside another. */
export const isWrittenJoined = (typed: string): boolean =>
  /^[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Hangul}]{2}/u.test(typed);

/** A short word or a number is one slip away from too many others for a guess to help. */
export const mayBeMistyped = (typed: string): boolean => /^\D{4,40}$/.test(typed);

/** What `typed` may have meant, if its one slip is at index `at`, where the right word has `letter`. */
export function corrections(typed: string, at: number, letter: string): string[] {
  const before = typed.slice(0, at);
  const extraLetter = before + typed.slice(at + 1);
  const wrongLetter = before + letter + typed.slice(at + 1);
  const missingLetter = before + letter + typed.slice(at);
  const swappedLetters = before + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return [extraLetter, wrongLetter, missingLetter, swappedLetters];
}
