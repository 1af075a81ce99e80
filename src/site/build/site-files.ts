import type { PublishWatch, SiteContents } from '../../app/online/site-tools.ts';
import { Cancelled } from '../../app/ports/backups.ts';
import { NO_CATEGORY } from '../../domain/catalog/product.ts';
import { eachOf, type Listing } from '../../domain/online/published.ts';
import { fingerprint } from '../../domain/online/site-paths.ts';
import { grouped } from '../../domain/shared/grouped.ts';
import { escaped } from '../html.ts';
import { excerptOf } from '../pages/description.ts';
import { pageHtml, type Page, type Site } from '../pages/frame.ts';
import { categoriesPage, listPages } from '../pages/list-pages.ts';
import { MISSING_PAGE, OFFLINE_PAGE, ownPages, scriptedPages } from '../pages/other-pages.ts';
import { productPage } from '../pages/product-page.ts';
import { PriceList } from '../price-list.ts';
import { itemFile, SEARCH_FILE, SHOP_FILE, WORKER_FILE } from '../site-data.ts';
import { brandStyles, monogram } from './brand.ts';
import { dataFiles, dataOf } from './data-files.ts';
import { pauseNowAndThen } from './pause.ts';
import type { SiteCode, SiteFile } from './site-file.ts';
import { SitePictures } from './site-pictures.ts';

const SEARCHED_CHARACTERS = 600;
const RELATED = 4;
/** A site of up to this many pages is stored whole for offline use. Of a larger one, what the visitor has seen is. */
const STORED_WHOLE = 80;

export interface BuildOptions extends PublishWatch {
  readonly isPreview?: boolean;
}

/** Every file of a site, one at a time, so that no more than one picture or page is ever held. */
export async function* siteFiles(
  contents: SiteContents,
  code: SiteCode,
  options: BuildOptions = {},
): AsyncGenerator<SiteFile> {
  const pause = pauseNowAndThen();
  const pictures = new SitePictures(contents);
  const expected = pictures.count + contents.listings.length * 1.1 + 20;
  let made = 0;
  for await (const file of allFiles(contents, code, pictures, options.isPreview ?? false, pause)) {
    if (options.signal?.aborted) throw new Cancelled();
    yield file;
    const pausing = pause();
    made += 1;
    if (pausing) options.onProgress?.(Math.min(made / expected, 1));
    await pausing;
  }
}

async function* allFiles(
  contents: SiteContents,
  code: SiteCode,
  pictures: SitePictures,
  isPreview: boolean,
  pause: () => unknown,
): AsyncGenerator<SiteFile> {
  yield* pictures.files();
  const listings = featuredFirst(contents.listings).map((listing) =>
    eachOf(listing, (item) => pictures.placedIn(item)),
  );
  // Cards, search and the cart need only one small picture, and a description's words without its markup.
  const briefs: Listing[] = [];
  for (const listing of listings) {
    await pause();
    briefs.push(
      eachOf(listing, (item) => ({
        ...item,
        images: pictures.forCard(item),
        description: excerptOf(item.description, SEARCHED_CHARACTERS) || undefined,
      })),
    );
  }
  const data = dataOf(contents, briefs, isPreview);
  const byCategory = grouped(briefs, ([{ category }]) => category || NO_CATEGORY);
  const { settings, site: words } = contents.shop;
  const logo = pictures.pathOf(settings.logo);
  const site: Site = {
    prices: new PriceList(data, [...listings.flat(), ...contents.parts], new Date(contents.madeAt)),
    words,
    logo,
    icon: logo ?? 'static/icon.svg',
    categories:
      byCategory.size > 1 ? [...byCategory].sort(([, a], [, b]) => b.length - a.length).map(([name]) => name) : [],
    edition: fingerprint(contents.madeAt),
  };

  const [listed, personal]: [string[], string[]] = [[], []];
  for (const page of pagesOf(site, listings, briefs, byCategory)) {
    (page.isPersonal ? personal : listed).push(page.path);
    yield { path: `${page.path}index.html`, contents: pageHtml(site, page) };
  }
  const statics = [
    ...Object.entries(code.scripts).map(([path, script]) => ({ path, contents: script })),
    { path: 'static/site.css', contents: code.styles + brandStyles(settings.colour) },
    ...(logo ? [] : [{ path: site.icon, contents: monogram(settings) }]),
    { path: SHOP_FILE, contents: JSON.stringify(data) },
  ];
  yield* statics;
  yield* dataFiles(data, [...briefs.flat(), ...contents.parts]);
  if (isPreview) return;

  const dataPaths = [SEARCH_FILE, ...Array.from({ length: data.itemFiles }, (_, number) => itemFile(number))];
  const stored = [
    ...statics.map(({ path }) => path),
    ...personal,
    ...(listed.length <= STORED_WHOLE ? [...listed, ...dataPaths] : ['']),
  ];
  const own = [...new Set([...listed, ...personal].map((path) => path.split('/')[0]!)), 'static', 'data', 'pictures'];
  yield {
    path: WORKER_FILE,
    contents: `self.SITE=${JSON.stringify({ edition: site.edition, stored, own })};${code.worker}`,
  };
  yield { path: 'static/licences.txt', contents: code.licences };
  if (words.url) yield* filesForHosts(site, listed);
}

/** These need the site's whole address. A host shows `404.html` at any depth, so its links cannot be relative. */
function* filesForHosts(site: Site, paths: readonly string[]): Generator<SiteFile> {
  const { url } = site.words;
  const entries = paths.map((path) => `<url><loc>${escaped(new URL(url + path).href)}</loc></url>\n`).join('');
  const namespace = 'http://www.sitemaps.org/schemas/sitemap/0.9';
  yield {
    path: 'sitemap.xml',
    contents: `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="${namespace}">\n${entries}</urlset>\n`,
  };
  yield { path: 'robots.txt', contents: `User-agent: *\nAllow: /\nSitemap: ${url}sitemap.xml\n` };
  yield { path: '404.html', contents: pageHtml(site, MISSING_PAGE, new URL(url).pathname) };
}

function* pagesOf(
  site: Site,
  listings: readonly Listing[],
  briefs: readonly Listing[],
  byCategory: ReadonlyMap<string, Listing[]>,
): Generator<Page> {
  yield* listPages(site, briefs);
  for (const category of site.categories) yield* listPages(site, byCategory.get(category)!, category);
  if (site.categories.length > 0) yield categoriesPage(site);
  yield* [...ownPages(site), ...scriptedPages(site), OFFLINE_PAGE];
  const whole = new Map(briefs.map((brief, at) => [brief, listings[at]!]));
  for (const alike of byCategory.values()) {
    for (const [at, brief] of alike.entries()) {
      const neighbours = [
        ...alike.slice(at + 1, at + 1 + RELATED),
        ...alike.slice(0, RELATED),
        ...briefs.slice(0, RELATED + 1),
      ];
      yield productPage(
        site,
        whole.get(brief)!,
        [...new Set(neighbours)].filter((other) => other !== brief).slice(0, RELATED),
      );
    }
  }
}

/** What is sold out goes last. */
function featuredFirst(listings: readonly Listing[]): Listing[] {
  const rank = (listing: Listing): number =>
    listing.every(({ isSoldOut }) => isSoldOut) ? 2 : listing.some(({ featured }) => featured) ? 0 : 1;
  return listings.toSorted((a, b) => rank(a) - rank(b));
}
