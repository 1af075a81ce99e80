import type { DocumentKey } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';

export const LATEST_VERSIONS = 'shared:file:';
export const VERSIONS_HERE = 'sharing:file:';

/** The version of an asset that every device should have. One that was never replaced or deleted has the version ''. */
export const latestVersion = (id: string): DocumentKey<string> => ({ id: LATEST_VERSIONS + id, initial: '' });

/** The version that this device has. The note stays when the asset is deleted, so that it is not fetched again. */
export const versionHere = (id: string): DocumentKey<string> => ({ id: VERSIONS_HERE + id, initial: '' });

const DELETED = '.deleted';

export const isDeletion = (version: string): boolean => version.endsWith(DELETED);

/** A download keeps its id when its file is replaced, so the other devices must be told that theirs is out of date. */
export const noteReplacedFile = (books: Books, assetId: string): void => noteVersion(books, assetId, '');

/** The other devices and the server then drop their copies. If an undo brings the photo back, it is sent again. */
export const noteDeletedPhoto = (books: Books, assetId: string): void => noteVersion(books, assetId, DELETED);

/** A version starts with its time, so that an earlier one sorts first. */
function noteVersion({ member, documents, now }: Books, assetId: string, suffix: string): void {
  if (!member) return;
  const version = `${Date.parse(now.at)}-${now.newId()}${suffix}`;
  documents.set(latestVersion(assetId), version);
  documents.set(versionHere(assetId), version);
}
