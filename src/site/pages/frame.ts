import { categoryPath } from '../../domain/online/site-paths.ts';
import { OWN_PAGES, type OwnPage, type SiteSettings } from '../../domain/online/site-settings.ts';
import { mailLink, phoneLink } from '../../ui/manage/shared/contact-links.ts';
import { html, type Content, type Html } from '../html.ts';
import { whatsAppLink } from '../../domain/online/whatsapp-link.ts';
import type { PriceList, View } from '../price-list.ts';
import { collectionInWords, freeShippingOffer, shippingInWords } from './delivery-words.ts';
import { icon } from './icons.ts';

const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'";
const CATEGORIES_IN_MENU = 7;

/** What every page of one site is made from. */
export interface Site {
  readonly prices: PriceList;
  readonly words: SiteSettings;
  /** The largest first. A shop with only one has none. */
  readonly categories: readonly string[];
  /** Paths inside the site. */
  readonly logo?: string;
  readonly icon: string;
  /** Changes with each publication, so that no browser pairs a new page with old styles. */
  readonly edition: string;
}

export interface Page {
  /** Its folder, as `products/mug/`. The home page's is empty. */
  readonly path: string;
  /** Tells the script what to do on it. */
  readonly kind: 'list' | 'product' | 'search' | 'cart' | 'request' | 'reply' | 'text';
  readonly title?: string;
  readonly description?: string;
  readonly picture?: string;
  /** It is kept out of search engines and of the sitemap. */
  readonly isPersonal?: boolean;
  readonly head?: Content;
  body(view: View): Html;
}

export const ownPagesOf = (words: SiteSettings): OwnPage[] =>
  (Object.keys(OWN_PAGES) as OwnPage[]).filter((name) => words[name]);

/** Links are relative, so that the same files work in any folder of any host. */
export function pageHtml(site: Site, page: Page, root = '../'.repeat(page.path.split('/').length - 1) || './'): string {
  const { shop } = site.prices;
  const view = { root, prices: site.prices };
  const offer = freeShippingOffer(site.prices);
  return html`<!doctype html>
    <html lang="en" data-root="${root}" data-shop="${shop.id}" data-page="${page.kind}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        ${metadata(site, page)}
        <link rel="icon" href="${root}${site.icon}" />
        <link rel="stylesheet" href="${root}static/site.css?${site.edition}" />
        <script type="module" src="${root}static/site.js?${site.edition}"></script>
        ${page.head}
      </head>
      <body>
        <header>
          <a class="skip" href="#main">Skip to the content</a>
          ${shop.isPreview && html`<p class="preview">Preview, on this device only. <a href="${root}../../#/manage/online">Back to Manage</a></p>`}
          ${offer && html`<p class="offer">${offer}</p>`} ${masthead(site, page, root)}
        </header>
        <main id="main">${page.body(view)}</main>
        ${footer(site, root)}
      </body>
    </html>`.toString();
}

function metadata({ words, prices, logo }: Site, page: Page): Html {
  const { name } = prices.shop.settings;
  const picture = page.picture ?? logo;
  const properties = {
    type: page.kind === 'product' ? 'product' : 'website',
    site_name: name,
    title: page.title ?? name,
    description: page.description,
    url: words.url && words.url + page.path,
    image: words.url && picture && words.url + picture,
  };
  return html`<title>${page.title ? `${page.title} · ${name}` : name}</title>
    ${page.description && html`<meta name="description" content="${page.description}" />`}
    ${page.isPersonal ? html`<meta name="robots" content="noindex" />` : words.url && html`<link rel="canonical" href="${properties.url}" />`}
    ${Object.entries(properties).map(([property, value]) => value && html`<meta property="og:${property}" content="${value}" />`)}`;
}

function masthead({ prices, logo, categories }: Site, { path }: Page, root: string): Html {
  const link = (to: string, label: string): Html =>
    html`<a href="${root}${to}" ${(to ? path.startsWith(to) : path === '') && html`aria-current="page"`}>${label}</a>`;
  return html`<div class="masthead wide">
      <a class="brand" href="${root}"
        >${logo && html`<img src="${root}${logo}" alt="" />`}<span dir="auto">${prices.shop.settings.name}</span></a
      >
      <form class="find" role="search" action="${root}search/">
        <input type="search" name="q" aria-label="Search products" placeholder="Search" maxlength="200" />
        <button aria-label="Search">${icon('search')}</button>
      </form>
      <a class="bag" href="${root}cart/"
        >${icon('bag')}<span class="unseen">Cart</span> <span id="cart-count"></span
      ></a>
    </div>
    ${
      categories.length > 0 &&
      html`<nav class="menu wide" aria-label="Categories">
        ${link('', 'All')}${categories.slice(0, CATEGORIES_IN_MENU).map((name) => link(categoryPath(name), name))}
        ${categories.length > CATEGORIES_IN_MENU && html`<a href="${root}categories/">More</a>`}
      </nav>`
    }`;
}

function footer({ prices, words }: Site, root: string): Html {
  const column = (title: string, entries: Content[]): Content =>
    entries.some(Boolean) &&
    html`<div>
      <h2>${title}</h2>
      <ul>
        ${entries.filter(Boolean).map((entry) => html`<li>${entry}</li>`)}
      </ul>
    </div>`;
  const { email, phone, whatsapp } = words;
  return html`<footer>
    <div class="wide">
      <div>
        <p class="brand" dir="auto">${prices.shop.settings.name}</p>
        <p>Send us your order from the cart. We confirm it, and only then do you pay.</p>
      </div>
      ${column('Delivery', [shippingInWords(prices), collectionInWords(prices)])}
      ${column('Contact', [
        email && html`<a href="${mailLink(email)}">${email}</a>`,
        phone && html`<a href="${phoneLink(phone)}">${phone}</a>`,
        whatsapp && html`<a href="${whatsAppLink(whatsapp)}" rel="noreferrer">WhatsApp</a>`,
      ])}
      ${column(
        'About',
        ownPagesOf(words).map((name) => html`<a href="${root}${name}/">${OWN_PAGES[name]}</a>`),
      )}
    </div>
  </footer>`;
}
