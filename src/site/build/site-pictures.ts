import type { Picture, SiteContents } from '../../app/online/site-tools.ts';
import { assetIdIn } from '../../domain/catalog/asset-reference.ts';
import type { PublishedItem } from '../../domain/online/published.ts';
import { fingerprint } from '../../domain/online/site-paths.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { smallerPicture } from '../../files/smaller-picture.ts';
import type { SiteFile } from './site-file.ts';

const MOST_PICTURE_MB = 1000;
/** In pixels. A card is about 180 points wide on a phone, whose screen has three pixels to a point. */
const CARD_SIDE = 540;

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
  /** The pictures that cards show: each product's first. */
  readonly #onCards: ReadonlySet<string | undefined>;
  readonly #paths = new Map<string, string>();
  readonly #smallPaths = new Map<string, string>();

  constructor(contents: SiteContents) {
    this.#contents = contents;
    const items = contents.listings.flat();
    const ofProducts = items.flatMap(({ images = [] }) => images);
    this.#references = new Set([contents.shop.settings.logo, ...ofProducts].filter(Boolean));
    this.#onCards = new Set(items.map(({ images }) => images?.[0]));
  }

  /** At most this many files are made. */
  get count(): number {
    return this.#references.size + this.#onCards.size;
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

      const small = this.#onCards.has(reference) && (await smallCopyOf(picture));
      if (!small) continue;
      const smallPath = path.replace('pictures/', 'pictures/small/');
      this.#smallPaths.set(path, smallPath);
      yield { path: smallPath, contents: small };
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

  /** Of an item that has been placed: its first picture alone, as the small copy if there is one. */
  forCard({ images }: PublishedItem): string[] | undefined {
    return images?.slice(0, 1).map((path) => this.#smallPaths.get(path) ?? path);
  }
}

/** It keeps the original's format, and so its ending. Where there is no such copy, a card shows the original. */
async function smallCopyOf({ type, bytes }: Picture): Promise<Picture['bytes'] | undefined> {
  const copy = await smallerPicture(new Blob([bytes], { type }), {
    scaleFor: ({ width, height }) => CARD_SIDE / Math.min(width, height),
    type,
    quality: 0.8,
  }).catch(() => undefined);
  return copy?.type === type ? new Uint8Array(await copy.arrayBuffer()) : undefined;
}
