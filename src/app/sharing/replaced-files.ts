import type { DocumentKey } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';

export const LATEST_VERSIONS = 'shared:file:';
export const VERSIONS_HERE = 'sharing:file:';

/** The version of an asset that every device should have. One that was never replaced has the version ''. */
export const latestVersion = (id: string): DocumentKey<string> => ({ id: LATEST_VERSIONS + id, initial: '' });

/** The version that this device has. The note stays when the asset is deleted, so that it is not fetched again. */
export const versionHere = (id: string): DocumentKey<string> => ({ id: VERSIONS_HERE + id, initial: '' });

/** A download keeps its id when its file is replaced, so the other devices must be told that theirs is out of date. */
export function noteReplacedFile({ member, documents, now }: Books, assetId: string): void {
  if (!member) return;
  const version = now.newId();
  documents.set(latestVersion(assetId), version);
  documents.set(versionHere(assetId), version);
}
