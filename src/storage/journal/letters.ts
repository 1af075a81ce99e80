import type { DocumentKey } from '../../app/ports/repositories.ts';
import { letterOf } from '../../domain/merging/stamp.ts';
import { hashText } from '../../domain/shared/hash-text.ts';
import type { Meta } from '../meta.ts';
import { StoredEntries } from './stored-entries.ts';
import type { Transaction } from './transaction.ts';

/** A device has left a letter, because another one was using it too. */
export interface LetterMove {
  readonly from: string;
  /** What it wrote under that letter. These streams have ended, so they are no reason for the other to move as well. */
  readonly streams: readonly string[];
}

export const MOVES = 'shared:moved:';

export const moveTo = (letter: string): DocumentKey<LetterMove | null> => ({ id: MOVES + letter, initial: null });

export async function movesIn(transaction: Transaction): Promise<(LetterMove & { to: string })[]> {
  const { documents } = transaction.openBooks();
  const letters = (await documents.idsStartingWith(MOVES)).map((id) => id.slice(MOVES.length));
  return Promise.all(letters.map(async (to) => ({ ...(await documents.get(moveTo(to)))!, to })));
}

/** The move that this device must make, if it has met entries that another has written under its letter. */
export async function moveNeeded(transaction: Transaction): Promise<LetterMove | undefined> {
  const from = transaction.meta.get('letter');
  const streams = await new StoredEntries(transaction).streams(`${from}-`);
  const received = streams.filter(({ isReceived }) => isReceived);
  if (received.length === 0) return undefined;
  const ended = new Set((await movesIn(transaction)).flatMap((move) => move.streams));
  if (received.every(({ name }) => ended.has(name))) return undefined;
  return { from, streams: streams.filter(({ isOwn }) => isOwn).map(({ name }) => name) };
}

export async function lettersUsed(transaction: Transaction): Promise<string[]> {
  const { meta } = transaction;
  const written = (await new StoredEntries(transaction).streams()).map(({ name }) => letterOf(name));
  return [...new Set([meta.get('letter'), ...Object.keys(meta.get('othersNumbers')), ...written])].sort();
}

/** No I or O, which read as digits. */
const ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

/** No other device can be asked, so it is drawn by chance. Invitations give short letters, so none is ever taken later. */
export async function spareLetter(transaction: Transaction): Promise<string> {
  const used = await lettersUsed(transaction);
  const drawn = (): string => ALPHABET[hashText(transaction.parts.newId()) % ALPHABET.length]!;
  for (;;) {
    const letter = (transaction.meta.get('letter')[0] ?? 'A') + drawn() + drawn();
    if (!used.includes(letter)) return letter;
  }
}

/** Numbers go on from the highest that is known under the new letter, which is nearly always none. */
export function takeLetter(meta: Meta, letter: string): void {
  if (letter === meta.get('letter')) return;
  const { order, ...issued } = meta.get('numbers');
  const { [letter]: known = { invoice: 0, creditNote: 0 }, ...others } = meta.get('othersNumbers');
  const upTo = (to: number): { from: number; to: number }[] => (to > 0 ? [{ from: 1, to }] : []);
  meta.set('othersNumbers', { ...others, [meta.get('letter')]: issued });
  meta.set('numbers', { order, ...known });
  meta.set('skippedNumbers', { invoice: upTo(known.invoice), creditNote: upTo(known.creditNote) });
  meta.set('letter', letter);
}
