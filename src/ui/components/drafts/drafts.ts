import type { Shop } from '../../../app/shop.ts';

/** What was typed into one form, by control. */
export type Draft = Readonly<Record<string, string>>;

interface KeptDrafts {
  /** The visit during which they were typed. */
  readonly visit: string;
  readonly forms: Readonly<Record<string, Draft | undefined>>;
}

/** The drafts of this tab's forms. They outlast a reload, and are deleted when the device changes hands. */
export class Drafts {
  readonly #storageKey: string;
  #kept: KeptDrafts;

  constructor({ kind, shopping }: Pick<Shop, 'kind' | 'shopping'>) {
    this.#storageKey = `vitrine:drafts:${kind}`;
    this.#kept = this.#load() ?? { visit: shopping.visit, forms: {} };
    shopping.subscribe(() => {
      if (shopping.visit !== this.#kept.visit) this.#save({ visit: shopping.visit, forms: {} });
    });
  }

  get(form: string): Draft {
    return this.#kept.forms[form] ?? {};
  }

  /** Without a draft, forgets the form's. */
  set(form: string, draft?: Draft): void {
    this.#save({ ...this.#kept, forms: { ...this.#kept.forms, [form]: draft } });
  }

  #load(): KeptDrafts | undefined {
    try {
      return JSON.parse(sessionStorage.getItem(this.#storageKey) ?? 'null');
    } catch {
      return undefined;
    }
  }

  #save(kept: KeptDrafts): void {
    this.#kept = kept;
    try {
      // Removed first, so that older drafts do not stay behind when the new ones do not fit.
      sessionStorage.removeItem(this.#storageKey);
      sessionStorage.setItem(this.#storageKey, JSON.stringify(kept));
    } catch {
      // A sandboxed frame has no storage. Its drafts last as long as the page does.
    }
  }
}

const byShop = new WeakMap<Shop, Drafts>();

export function draftsOf(shop: Shop): Drafts {
  const drafts = byShop.get(shop) ?? new Drafts(shop);
  byShop.set(shop, drafts);
  return drafts;
}
