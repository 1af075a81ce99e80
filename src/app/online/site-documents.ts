import type { ProductData } from '../../domain/catalog/product-data.ts';
import { fingerprint, listingIdOf, variantPath } from '../../domain/online/site-paths.ts';
import { NO_SITE_SETTINGS, type SiteSettings } from '../../domain/online/site-settings.ts';
import type { Instant } from '../../domain/shared/calendar.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { Books, Store } from '../ports/store.ts';

/** What is remembered of the last publication. Fingerprints are enough to tell what has changed since. */
export interface Publication {
  readonly at: Instant;
  readonly url: string;
  readonly siteId: string;
  readonly account: string;
  /** Of everything but the products and the account. */
  readonly details: string;
  /** The fingerprint of each product's page, by its listing's id. */
  readonly listings: Readonly<Record<string, string>>;
}

export const PUBLICATION: DocumentKey<Publication | null> = { id: 'online:publication', initial: null };

export const SITE_SETTINGS: DocumentKey<Partial<SiteSettings>> = { id: 'online:settings', initial: {} };

export async function loadSiteSettings(books: Books): Promise<SiteSettings> {
  return { ...NO_SITE_SETTINGS, ...(await books.documents.get(SITE_SETTINGS)) };
}

/** Each id has a document of its own, so that two devices that publish while apart both keep theirs. */
const SITE_ID = 'online:site:';

async function storedSiteIds(books: Books): Promise<string[]> {
  return (await books.documents.idsStartingWith(SITE_ID)).map((id) => id.slice(SITE_ID.length)).sort();
}

/** A site that is built from a backup can store no new id in the seller's books, so it is known by the shop's name. */
const idFromName = ({ settings }: Books): string => fingerprint(settings.name);

export async function siteIdOf(books: Books): Promise<string> {
  return (await storedSiteIds(books))[0] ?? idFromName(books);
}

export async function isOwnSite(books: Books, id: string): Promise<boolean> {
  return id === idFromName(books) || (await storedSiteIds(books)).includes(id);
}

/** Only publishing calls this. Until then replies must name the id that a site built from a backup has. */
export async function giveSiteAnId(books: Books): Promise<void> {
  if ((await storedSiteIds(books)).length > 0) return;
  books.documents.set({ id: SITE_ID + books.now.newId(), initial: false }, true);
}

/** The address of a product on the published site. There is none unless the last publication had its page. */
export async function publishedLink(
  store: Store,
  product: Pick<ProductData, 'sku' | 'group'>,
): Promise<string | undefined> {
  const publication = await store.read((books) => books.documents.get(PUBLICATION));
  return publication?.listings[listingIdOf(product)] ? publication.url + variantPath(product) : undefined;
}
