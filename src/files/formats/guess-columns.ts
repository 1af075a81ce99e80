import type { ColumnMatching } from '../../app/transfer/catalog-files.ts';
import { parseNumber } from '../cells/numbers.ts';
import { isCurrency } from '../cells/units.ts';
import { isStockWord } from './prices-and-counts.ts';
import { guessOf, mentions, namesCurrency, ON_SALE, OPTION, type Guess } from './usual-names.ts';
import { KINDS, STATUSES, vitrineColumnId } from './vitrine-columns.ts';

/** For each column, some of its values. */
type Samples = readonly (readonly string[])[];

export function guessableHeaders(headers: readonly string[]): number {
  return new Set(headers.flatMap((header) => guessOf(header)?.id ?? [])).size;
}

/** Whether the sheet is in Vitrine's own format, so that nothing has to be guessed. Unknown columns may sit in it. */
export function isVitrines(headers: readonly string[], samples: Samples): boolean {
  const own = new Set(headers.flatMap((header) => vitrineColumnId(header) ?? []));
  const isEnough =
    (own.has('name') && own.has('price')) || (own.has('sku') && own.size === headers.filter(Boolean).length);
  const needsNoGuess = (header: string, at: number): boolean => {
    const guess = guessOf(header);
    if (!guess || (header === guess.id && vitrineColumnId(header))) return true;
    // A seller's own `Type` column may hold anything, while Vitrine's `type` must hold a kind of product.
    return vitrineColumnId(header) ? checkedAgainst(samples[at] ?? [], guess) === guess : own.has(guess.id);
  };
  return isEnough && headers.every(needsNoGuess);
}

export function guessColumns(headers: readonly string[], samples: Samples): ColumnMatching {
  const guesses = headers.map((header, at) => checkedAgainst(samples[at] ?? [], guessOf(header)));
  const surest = new Map<string, Guess>();
  for (const guess of guesses)
    if (guess && guess.rank < (surest.get(guess.id)?.rank ?? Infinity)) surest.set(guess.id, guess);
  const matching = guesses.map((guess, at) => {
    if (guess?.id === OPTION) return OPTION;
    return guess && guesses.indexOf(surest.get(guess.id)) === at ? guess.id : '';
  });

  // Many sheets call the name "Description", or the only price "Sale price".
  for (const [needed, standIn] of [
    ['name', 'description'],
    ['price', 'sale_price'],
  ] as const) {
    if (!matching.includes(needed) && matching.includes(standIn)) matching[matching.indexOf(standIn)] = needed;
  }
  if (!matching.includes('sale_price') && matching.includes(ON_SALE)) matching[matching.indexOf(ON_SALE)] = '';
  // With SKUs, a sheet that has no names or no prices is an update, and a guess would overwrite the shop's own.
  const hasSkus = matching.some((id, at) => id === 'sku' && samples[at]?.length);
  const isAboutPeople = headers.some((header) => /e-?mail/i.test(header));
  return hasSkus || isAboutPeople ? matching : withNameAndPrice(matching, headers, samples);
}

/** Where no header is known for the name or the price, its values and any one word of its header must tell. */
function withNameAndPrice(matching: ColumnMatching, headers: readonly string[], samples: Samples): ColumnMatching {
  const free = samples.filter((_, at) => !matching[at]);
  const headerOf = (texts: readonly string[]): string => headers[samples.indexOf(texts)] ?? '';
  const numeric = free.filter(holdsAmounts);
  const priced = numeric.filter((texts) => mentions(headerOf(texts), 'price') || namesCurrency(headerOf(texts)));
  const price = matching.includes('price') ? undefined : onlyOne(priced, numeric.filter(looksLikeMoney));
  if (!price && !matching.includes('price')) return matching;
  const named = free.filter((texts) => mentions(headerOf(texts), 'name'));
  // Hardly two products share a name, where a column of flags or categories repeats itself.
  const mostValues = Math.max(...samples.map(({ length }) => length));
  const varied = free.filter((texts) => isProse(texts) && texts.length > mostValues * 0.75);
  const name = matching.includes('name') ? undefined : (nameAmong(named) ?? nameAmong(varied));
  return samples.map((texts, at) => (texts === name ? 'name' : texts === price ? 'price' : (matching[at] ?? '')));
}

/** For a list with no header. The name is the wordiest column, and the price is the only one that looks like money. */
export function guessByValues(samples: Samples): ColumnMatching {
  const numeric = samples.filter(holdsAmounts);
  const [name, price] = [nameAmong(samples), onlyOne(numeric.filter(looksLikeMoney), numeric)];
  return samples.map((texts) => (texts === name ? 'name' : texts === price ? 'price' : ''));
}

function holdsAmounts(texts: readonly string[]): boolean {
  const amounts = texts.map(parseNumber).filter((number) => number && (!number.unit || isCurrency(number.unit)));
  return amounts.length * 2 > texts.length;
}

const looksLikeMoney = (texts: readonly string[]): boolean =>
  texts.some((text) => /[.,]\d\d?(?!\d)|\p{Sc}/u.test(text));

/** The one likely column or, when none is likely, the one possible column. Of several, none is taken. */
function onlyOne(likely: Samples, possible: Samples): readonly string[] | undefined {
  const candidates = likely.length > 0 ? likely : possible;
  return candidates.length === 1 ? candidates[0] : undefined;
}

const isProse = (texts: readonly string[]): boolean => texts.some((text) => /\p{Ll}|\p{Lo}| /u.test(text));

/** A description would be wordier than the name, but it comes after it. */
function nameAmong(samples: Samples): readonly string[] | undefined {
  const letters = (texts: readonly string[]): number => texts.join('').replace(/\P{L}/gu, '').length;
  const wordy = samples.filter((texts) => !holdsAmounts(texts) && letters(texts) > 0);
  const most = Math.max(0, ...wordy.map(letters));
  return wordy.find((texts) => letters(texts) * 4 > most && isProse(texts)) ?? wordy[0];
}

/** A header can mislead: `Type` may hold "Mug", and `In stock` may hold "yes". */
function checkedAgainst(samples: readonly string[], guess: Guess | undefined): Guess | undefined {
  if (!guess || samples.length === 0) return guess;
  if (guess.id === 'type' && !samples.some((text) => KINDS.meaningOf(text))) return { id: 'category', rank: 99 };
  if (guess.id === 'options' && !samples.some((text) => text.includes(':'))) return { id: OPTION, rank: 99 };
  if (guess.id === 'status' && !samples.some((text) => STATUSES.meaningOf(text))) return undefined;
  if (guess.id === 'stock' && !samples.some((text) => /\d/.test(text) || isStockWord(text))) return undefined;
  return guess;
}
