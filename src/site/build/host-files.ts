import { escaped } from '../html.ts';
import { pageHtml, type Site } from '../pages/frame.ts';
import { MISSING_PAGE } from '../pages/other-pages.ts';
import type { SiteFile } from './site-file.ts';

/** These need the site's whole address. A host shows `404.html` at any depth, so its links cannot be relative. */
export function* filesForHosts(site: Site, paths: readonly string[]): Generator<SiteFile> {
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
