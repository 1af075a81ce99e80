import { readFile } from 'node:fs/promises';
import { strFromU8, unzipSync } from 'fflate';
import code from 'virtual:site-code';
import { vi } from 'vitest';
import { siteTools } from '../../src/site/site-tools.ts';
import { ADDRESS, shopWith } from '../support/shops.ts';

export const SITE = 'https://shop.example/stall/';
export const IBAN = 'DE89370400440532013000';

export const tools = async () =>
  siteTools({ code: async () => code, appFile: (path) => readFile(new URL(`../../public/${path}`, import.meta.url)) });

export const sellerOf = (products, parts = {}) => shopWith(products, { siteTools: tools, ...parts });

export const addAsset = (shop, id, text, { name = `${id}.jpg`, type = 'image/jpeg' } = {}) =>
  shop.context.store.change((books) => books.assets.add({ id, name, type, bytes: new TextEncoder().encode(text) }));

/** Every file of the published site as text, by path. */
export async function publishedFiles(shop, options = {}) {
  const zip = await shop.publish({ url: SITE, ...options });
  const files = unzipSync(new Uint8Array(await zip.arrayBuffer()));
  return Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, strFromU8(bytes)]));
}

export const productPages = (files) => Object.keys(files).filter((path) => path.startsWith('products/'));

/** The `window.shop` of a site with these files, in as much of a browser as it needs. */
export async function visitorOf(files) {
  vi.stubGlobal('document', { documentElement: { dataset: {} }, getElementById: () => ({}) });
  vi.stubGlobal('location', { href: SITE });
  vi.stubGlobal('localStorage', { getItem: () => null, setItem() {} });
  vi.stubGlobal('fetch', async (url) => new Response(files[url.slice(SITE.length)]));
  const { SiteShop } = await import('../../src/site/browser/site-shop.ts');
  return SiteShop.open();
}

export const BUYER = { name: 'Sample Buyer', email: 'buyer@example.com', address: ADDRESS };

/** Publishes the shop, and orders from its site. */
export async function requestFrom(shop, items, more = {}) {
  return (await visitorOf(await publishedFiles(shop))).requestOrder({ items, ...BUYER, ...more });
}
