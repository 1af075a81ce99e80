import type { WholeRow } from '../personal-apart.ts';
import { startingWith, type Rows, type Table } from '../row-store.ts';

/** A search reads at most this many rows. A word that matches more needs another word beside it, or more letters. */
const MAX_MATCHES = 1000;

/** Stored rows hold these words, so this cannot change with the product search's own, whose index is only a cache. */
function wordsOf(text: string): string[] {
  const folded = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return [...new Set(folded.match(/[\p{L}\p{N}]{1,24}/gu))];
}

/** The lookups by which a row is found from the start of any word in these texts. `rank` orders rows with one word. */
export function wordLookups(texts: readonly (string | undefined)[], rank = ''): string[] {
  return wordsOf(texts.join(' ')).map((word) => `word:${word} ${rank}`);
}

/** The rows in which every word of `text` starts a word. Only those of its rarest word are read. */
export async function rowsWithWords<Stored extends WholeRow>(
  rows: Rows,
  table: Table,
  text: string,
): Promise<Stored[]> {
  const prefixes = wordsOf(text).map((word) => `word:${word}`);
  const counts =
    prefixes.length > 1 ? await Promise.all(prefixes.map((one) => rows.count(table, startingWith(one)))) : [0];
  const rarest = prefixes[counts.indexOf(Math.min(...counts))];
  if (!rarest) return [];
  const found = await rows.lookUp<Stored>(table, { ...startingWith(rarest), reverse: true, limit: MAX_MATCHES });
  const distinct = [...new Map(found.map((row) => [row.id, row])).values()];
  return distinct.filter(({ lookups = [], personalLookups = [] }) =>
    prefixes.every((prefix) => [...lookups, ...personalLookups].some((key) => key.startsWith(prefix))),
  );
}
