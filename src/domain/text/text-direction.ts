// Beside a right-to-left word, a number takes its direction: "2 × name: 5.00" is drawn with 5.00 before the name.
// Unicode's invisible isolates make the word one unit with a direction of its own, as <bdi> does in HTML.
const [START, END] = ['\u2068', '\u2069'];

const LETTER = String.raw`[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]`;
const RIGHT_TO_LEFT = new RegExp(LETTER, 'u');
/** Words, with the sizes and dashes that may stand between those of one name. Commas and colons end it. */
const PHRASE = String.raw`${LETTER}(?:[\p{M}\p{N} \u0640\u200c'"/–-]*${LETTER})*\p{M}*`;
const ISOLATED_OR_PHRASE = new RegExp(`${START}[^${END}]*${END}|(${PHRASE})`, 'gu');

/** A name, ready to go into a sentence. One with no right-to-left letter is unchanged. */
export const isolated = (name: string): string => (RIGHT_TO_LEFT.test(name) ? `${START}${name}${END}` : name);

/** For a sentence that is already written, where it is no longer known which words are the names. */
export const withNamesIsolated = (sentence: string): string =>
  sentence.replace(ISOLATED_OR_PHRASE, (match, phrase?: string) => (phrase ? isolated(phrase) : match));
