import { assetIdIn } from '../../domain/catalog/asset-reference.ts';
import { reviseSiteSettings, siteUrlOf, type SiteSettings } from '../../domain/online/site-settings.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import type { Books } from '../ports/store.ts';
import type { ShopContext } from '../shop-context.ts';
import { differencesBetween, publicationOf, type Differences } from './differences.ts';
import { selectForSite, type Selection } from './selection.ts';
import { giveSiteAnId, loadSiteSettings, PUBLICATION, SITE_SETTINGS, type Publication } from './site-documents.ts';
import type { Picture, PublishWatch, SiteContents, SiteTools } from './site-tools.ts';

/** Variants count one by one. With these limits a zip stays under the 65,535 files that its format can list. */
export const MOST_PRODUCTS = 20_000;
const MOST_PICTURES = 10_000;
export const PREVIEWED_PRODUCTS = 200;

/** Any of the site's settings may be given. They are kept for the next time. */
export type PublishOptions = Partial<SiteSettings> & PublishWatch;

export interface SiteStanding {
  readonly selection: Selection;
  /** Both are absent until the shop has been published. */
  readonly last?: Publication;
  readonly differences?: Differences;
}

/** Makes the shop's site, and knows how the shop has moved on since. */
export class Publisher {
  readonly #context: ShopContext;

  constructor(context: ShopContext) {
    this.#context = context;
  }

  settings(): Promise<SiteSettings> {
    return this.#context.store.read(loadSiteSettings);
  }

  async saveSettings(changes: Partial<SiteSettings>): Promise<SiteSettings> {
    const { appUrl } = await this.#context.siteTools();
    if (siteUrlOf(changes.url) === appUrl) {
      throw new InvalidValue(
        'url',
        `This app stands at that address. Give the site a folder of its own, as ${appUrl}shop/.`,
      );
    }
    return this.#context.store.change(async (books) => {
      const settings = reviseSiteSettings(await loadSiteSettings(books), changes);
      books.documents.set(SITE_SETTINGS, settings);
      turnOn(books);
      return settings;
    });
  }

  async standing(): Promise<SiteStanding> {
    const tools = await this.#context.siteTools();
    const selection = await selectForSite(this.#context, tools);
    const last = await this.#context.store.read((books) => books.documents.get(PUBLICATION));
    if (!last) return { selection };
    const differences = differencesBetween(last, await publicationOf(selection, tools), selection.listings);
    return { selection, last, differences };
  }

  async publish({ onProgress, signal, ...changes }: PublishOptions = {}): Promise<Blob> {
    if (!siteUrlOf(changes.url ?? (await this.settings()).url)) {
      throw new InvalidValue('url', 'Enter the web address at which the site will stand.');
    }
    await this.saveSettings(changes);
    await this.#context.store.change(giveSiteAnId);
    const tools = await this.#context.siteTools();
    const selection = await this.#select(tools);
    const zip = await tools.zip(this.#contentsOf(selection, tools), { onProgress, signal });
    const publication = await publicationOf(selection, tools);
    await this.#context.store.change((books) => books.documents.set(PUBLICATION, publication));
    return zip;
  }

  /** What a site would be made from. It changes nothing in the books. */
  async contents(changes: Partial<SiteSettings> = {}): Promise<SiteContents> {
    const tools = await this.#context.siteTools();
    const { shop, ...rest } = await this.#select(tools);
    return this.#contentsOf({ ...rest, shop: { ...shop, site: reviseSiteSettings(shop.site, changes) } }, tools);
  }

  /** Builds the site on this device, with the first products only, and gives its address. */
  async preview(watch: PublishWatch = {}): Promise<string> {
    const tools = await this.#context.siteTools();
    await this.saveSettings({});
    const { listings, parts, ...contents } = await this.contents();
    // A bundle that is shown may hold a product that is not.
    const beyond = listings.slice(PREVIEWED_PRODUCTS).flat();
    const inBundles = new Set(
      [...listings.flat(), ...parts].flatMap((item) => item.bundleItems?.map(({ sku }) => sku) ?? []),
    );
    const moreParts = beyond
      .filter(({ sku }) => inBundles.has(sku))
      .map((item) => ({ ...item, images: [], isOnlyAPart: true }));
    const shown = { listings: listings.slice(0, PREVIEWED_PRODUCTS), parts: [...parts, ...moreParts] };
    return tools.preview({ ...contents, ...shown }, watch);
  }

  async #select(tools: SiteTools): Promise<Selection> {
    const selection = await selectForSite(this.#context, tools);
    const items = selection.listings.flat();
    if (items.length === 0) {
      throw new NotAllowed(
        'There is nothing to publish yet. Put a product on sale that is not a download or a subscription.',
      );
    }
    refuseAbove(MOST_PRODUCTS, items.length, 'products');
    refuseAbove(MOST_PICTURES, new Set(items.flatMap(({ images = [] }) => images)).size, 'pictures');
    return selection;
  }

  #contentsOf({ madeAt, shop, listings, parts }: Selection, tools: SiteTools): SiteContents {
    const picture = async (reference: string): Promise<Picture | undefined> => {
      const id = assetIdIn(reference);
      if (id === undefined) return tools.samplePicture(reference);
      const asset = await this.#context.store.read((books) => books.assets.find(id));
      // The name of the seller's file stays in the shop.
      return asset && { type: asset.type, bytes: asset.bytes };
    };
    return { madeAt, shop, listings, parts, picture };
  }
}

function refuseAbove(limit: number, count: number, things: string): void {
  if (count <= limit) return;
  const [most, has] = [limit, count].map((number) => number.toLocaleString('en'));
  throw new NotAllowed(`A site can hold ${most} ${things}, and this shop has ${has}. Hide or archive some products.`);
}

function turnOn(books: Books): void {
  const { settings } = books;
  if (!settings.features.includes('online'))
    books.saveSettings({ ...settings, features: [...settings.features, 'online'] });
}
