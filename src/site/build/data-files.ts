/** What the site's script reads: the shop's terms, and its products as data. */
import type { SiteContents } from '../../app/online/site-tools.ts';
import type { Listing, PublishedItem } from '../../domain/online/published.ts';
import { grouped } from '../../domain/shared/grouped.ts';
import { DATA_VERSION, itemFile, itemFileOf, SEARCH_FILE, type SiteData } from '../site-data.ts';
import type { SiteFile } from './site-file.ts';

const ITEMS_PER_FILE = 50;

export function dataOf({ shop, parts }: SiteContents, listings: readonly Listing[], isPreview: boolean): SiteData {
  const { site, settings, ...rest } = shop;
  const { email, whatsapp, phone, collection, howToPay } = site;
  const items = listings.flat();
  return {
    version: DATA_VERSION,
    ...rest,
    settings: { ...settings, logo: '' },
    contact: { email, whatsapp, phone, collection, howToPay },
    locale: new Intl.NumberFormat().resolvedOptions().locale,
    itemFiles: Math.ceil((items.length + parts.length) / ITEMS_PER_FILE),
    hasPictures: items.some(({ images }) => images?.length),
    isPreview,
  };
}

export function* dataFiles(data: SiteData, items: readonly PublishedItem[]): Generator<SiteFile> {
  yield { path: SEARCH_FILE, contents: JSON.stringify(items) };
  const byFile = grouped(items, ({ sku }) => itemFileOf(sku, data));
  for (let number = 0; number < data.itemFiles; number++) {
    const forCarts = byFile.get(itemFile(number))?.map(({ description, tags, barcode, details, ...item }) => item);
    yield { path: itemFile(number), contents: JSON.stringify(forCarts ?? []) };
  }
}
