import type { PublishedShop } from '../domain/online/published.ts';
import type { SiteSettings } from '../domain/online/site-settings.ts';
import { hashText } from '../domain/shared/hash-text.ts';

/** The version of a site's data files. A script that meets a later one asks for the page to be loaded again. */
export const DATA_VERSION = 1;

export const SHOP_FILE = 'data/shop.json';
export const SEARCH_FILE = 'data/search.json';
export const WORKER_FILE = 'offline.js';

/** What `SHOP_FILE` holds. Its size does not grow with the catalogue. */
export interface SiteData extends Omit<PublishedShop, 'site'> {
  readonly version: number;
  readonly contact: Pick<SiteSettings, 'email' | 'whatsapp' | 'phone' | 'collection' | 'howToPay'>;
  /** The seller's, so that the script writes amounts as the pages do. */
  readonly locale: string;
  /** Among how many files the products are divided, so that a cart fetches only what it holds. */
  readonly itemFiles: number;
  readonly hasPictures: boolean;
  readonly isPreview: boolean;
}

export const itemFile = (number: number): string => `data/items-${number}.json`;

export const itemFileOf = (sku: string, { itemFiles }: Pick<SiteData, 'itemFiles'>): string =>
  itemFile(hashText(sku) % itemFiles);
