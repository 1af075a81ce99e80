import type { Held } from '../../ports/journal.ts';
import { heldByAny, includes } from '../held.ts';
import { PIECES, tokenOfPiece, type DocumentName } from './document-name.ts';
import type { ServerDocuments } from './server-documents.ts';

/**
 * Deletes what the snapshots make needless: the entries that they cover, earlier snapshots, and whatever has an old
 * key. This is how an erased customer leaves the server. Says whether there was anything.
 */
export async function removeObsolete(
  documents: ServerDocuments,
  snapshots: ReadonlyMap<DocumentName, Held>,
): Promise<boolean> {
  if (snapshots.size === 0) return false;
  const covered = heldByAny([...snapshots.values()]);
  // Of two that cover the same, every device keeps the same one.
  const isOutdone = ([name, covers]: [DocumentName, Held]): boolean =>
    [...snapshots].some(([other, more]) => includes(more, covers) && (!includes(covers, more) || other.id > name.id));
  const obsolete = [
    ...(await documents.ofKind('entries')).filter((name) => name.isWithin(covered)),
    ...[...snapshots].filter(isOutdone).map(([name]) => name),
    ...(await documents.all()).filter(({ generation }) => generation < documents.membership.key.generation),
  ];
  await documents.remove(obsolete);
  return obsolete.length > 0;
}

/**
 * Pieces are not replicated, so a server that was wiped or rolled back has documents without pieces, or the reverse.
 * Once such a document is deleted, a device that has its content sends that again.
 */
export async function removeUnusable(documents: ServerDocuments): Promise<void> {
  // A document is written after its pieces, so each of these had all of them before the list is asked for.
  const [live, deleted] = [await documents.all(), await documents.all({ deleted: true })];
  const pieceIds = new Set(await documents.server.ids(PIECES));
  const broken = live.filter(
    ({ pieces, pieceIds: its }) => pieces > pieceIds.size || its.some((id) => !pieceIds.has(id)),
  );
  await documents.remove(broken);

  const [named, dropped] = [live, [...deleted, ...broken]].map((names) => new Set(names.map(({ token }) => token)));
  // Pieces without a document may be another device's upload that is still going on, so each clears up only its own.
  const isLeftOver = (token: string): boolean =>
    dropped!.has(token) || (!named!.has(token) && token.startsWith(`${documents.deviceId}.`));
  await documents.server.remove([...pieceIds].filter((id) => isLeftOver(tokenOfPiece(id))));
}
