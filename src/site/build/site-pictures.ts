import type { SiteContents } from '../../app/online/site-tools.ts';
import { assetIdIn } from '../../domain/catalog/asset-reference.ts';
import type { PublishedItem } from '../../domain/online/published.ts';
import { fingerprint } from '../../domain/online/site-paths.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import type { SiteFile } from './site-file.ts';

export const MOST_PICTURE_MB = 1000;

const ENDINGS = new Map([
  ['image/jpeg', 'jpg'],
  ['image/png', 'png'],
  ['image/webp', 'webp'],
  ['image/gif', 'gif'],
  ['image/avif', 'avif'],
]);

/** Copies the logo and the products' pictures into a site, and knows where each one went. */
export class SitePictures {
  readonly #contents: SiteContents;
  readonly #references: ReadonlySet<string>;
  readonly #paths = new Map<string, string>();

  constructor(contents: SiteContents) {
    this.#contents = contents;
    const ofProducts = contents.listings.flat().flatMap(({ images = [] }) => images);
    this.#references = new Set([contents.shop.settings.logo, ...ofProducts].filter(Boolean));
  }

  get count(): number {
    return this.#references.size;
  }

  async *files(): AsyncGenerator<SiteFile> {
    let room = MOST_PICTURE_MB * 1_000_000;
    for (const reference of this.#references) {
      const picture = await this.#contents.picture(reference);
      // SVG can carry a script, so only the app's own sample drawings may be SVG.
      const ending = picture && (assetIdIn(reference) ? ENDINGS.get(picture.type) : 'svg');
      if (!picture || !ending) continue;
      room -= picture.bytes.length;
      if (room < 0)
        throw new NotAllowed(
          `A site can hold ${MOST_PICTURE_MB.toLocaleString('en')} MB of pictures, and this shop has more. Remove some.`,
        );
      const path = `pictures/${fingerprint(reference)}.${ending}`;
      this.#paths.set(reference, path);
      yield { path, contents: picture.bytes };
    }
  }

  /** Known once `files` has run. A picture that could not be copied has none. */
  pathOf(reference: string): string | undefined {
    return this.#paths.get(reference);
  }

  placedIn(item: PublishedItem): PublishedItem {
    const images = item.images?.flatMap((reference) => this.pathOf(reference) ?? []);
    return { ...item, images: images?.length ? images : undefined };
  }
}
