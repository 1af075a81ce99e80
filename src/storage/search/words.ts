/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };

/** Chinese and Japanese are written without spaces, so each of their characters counts as a word. */
const UNSPACED = /[\u3040-\u30ff\u3400-\u9fff]/g;

/** The words of a text as search compares them: "Men's Café-Crème" gives mens, cafe and creme. */
export function wordsOf(text: string): string[] {
  // Most text is plain ASCII, and the short way makes indexing a large catalogue much faster.
  if (/^[\s -&(-~]*$/.test(text)) return text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f'’]/g, '')
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN[letter]!)
    .replace(UNSPACED, ' $& ');
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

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
