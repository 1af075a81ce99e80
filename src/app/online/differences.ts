import { accountFingerprint, type Listing } from '../../domain/online/published.ts';
import { fingerprint, listingIdOf } from '../../domain/online/site-paths.ts';
import type { Selection } from './selection.ts';
import type { Publication } from './site-documents.ts';
import type { SiteTools } from './site-tools.ts';

/** How the shop differs from its last publication. Products are given by name. */
export interface Differences {
  readonly added: readonly string[];
  /** In price, words or pictures, or between in stock and sold out. */
  readonly changed: readonly string[];
  readonly removed: number;
  readonly hasNewDetails: boolean;
  readonly hasNewAccount: boolean;
  readonly isUpToDate: boolean;
}

/** The note that publishing this selection leaves in the books. */
export async function publicationOf(selection: Selection, { pause }: Pick<SiteTools, 'pause'>): Promise<Publication> {
  const { id, payTo, ...details } = selection.shop;
  const listings: Record<string, string> = {};
  for (const listing of selection.listings) {
    await pause();
    listings[listingIdOf(listing[0])] = fingerprint(JSON.stringify(listing));
  }
  return {
    at: selection.madeAt,
    url: details.site.url,
    siteId: id,
    account: accountFingerprint(payTo),
    details: fingerprint(JSON.stringify([details, selection.parts])),
    listings,
  };
}

export function differencesBetween(last: Publication, next: Publication, listings: readonly Listing[]): Differences {
  const [added, changed]: [string[], string[]] = [[], []];
  for (const [first] of listings) {
    const id = listingIdOf(first);
    if (last.listings[id] !== next.listings[id])
      (last.listings[id] ? changed : added).push(first.groupName ?? first.name);
  }
  const removed = Object.keys(last.listings).filter((id) => !next.listings[id]).length;
  const [hasNewDetails, hasNewAccount] = [last.details !== next.details, last.account !== next.account];
  const isUpToDate = added.length + changed.length + removed === 0 && !hasNewDetails && !hasNewAccount;
  return { added, changed, removed, hasNewDetails, hasNewAccount, isUpToDate };
}
