import type { StoredProduct } from './catalog-pages.ts';

const MOST_KEPT = 5000;

/** The products that were read lately. One keystroke of a search shows much the same ones as the last. */
export class RecentProducts {
  #revision = '';
  #bySku = new Map<string, StoredProduct>();

  /** Those of one revision. No revision is ever used twice, so even what a rolled-back change read does no harm. */
  at(revision: string): Map<string, StoredProduct> {
    if (revision !== this.#revision || this.#bySku.size > MOST_KEPT) this.#bySku = new Map();
    this.#revision = revision;
    return this.#bySku;
  }
}
