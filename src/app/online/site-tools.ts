import type { OrderReply } from '../../domain/online/order-reply.ts';
import type { OrderRequest } from '../../domain/online/order-request.ts';
import type { Listing, PublishedItem, PublishedShop } from '../../domain/online/published.ts';
import type { Instant } from '../../domain/shared/calendar.ts';

export interface Picture {
  /** A media type. */
  readonly type: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** All that a site is made from. Whoever builds one is given this, and no way into the books. */
export interface SiteContents {
  readonly madeAt: Instant;
  readonly shop: PublishedShop;
  readonly listings: readonly Listing[];
  readonly parts: readonly PublishedItem[];
  /** Reads the logo, or one of a listing's `images`. */
  picture(reference: string): Promise<Picture | undefined>;
}

/** How a caller follows publishing, and stops it. */
export interface PublishWatch {
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
  readonly signal?: AbortSignal;
}

/** The port behind which a site's files and links are made. */
export interface SiteTools {
  /** Where this app stands, when it stands anywhere. */
  readonly appUrl?: string;
  readonly previewUrl?: string;
  zip(contents: SiteContents, watch: PublishWatch): Promise<Blob>;
  /** Makes the site open at `previewUrl`, on this device only, and gives that address. */
  preview(contents: SiteContents, watch: PublishWatch): Promise<string>;
  /** One of the sample pictures that come with the app. */
  samplePicture(path: string): Promise<Picture | undefined>;
  /** Finds the request in a pasted message, or throws `LinkRefused`. */
  readRequest(text: string): OrderRequest;
  replyLink(siteUrl: string, reply: OrderReply): string;
  /** Called often during long work. Now and then it waits, so that the page can answer. */
  pause(): Promise<void> | undefined;
}
