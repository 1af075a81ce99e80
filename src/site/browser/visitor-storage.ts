import type { CartItem } from '../../domain/cart/cart-item.ts';

const { root = './', shop = '' } = document.documentElement.dataset;

/** Where the site really stands, whatever address it was published for. */
export const SITE_URL = new URL(root, location.href).href;

export interface StoredLine {
  readonly item: CartItem;
  /** As the visitor last saw them, so that the cart can say what has changed. */
  readonly name: string;
  readonly unitPrice?: string;
}

interface KeptRequest {
  readonly id: string;
  readonly link: string;
  readonly at: string;
  readonly total: string;
  readonly replyLink?: string;
}

/** A list in local storage. Its key names the site, so that other sites and apps on the same host are left alone. */
class StoredList<Entry> {
  readonly #key: string;

  constructor(name: string) {
    this.#key = `shop ${new URL(SITE_URL).pathname} ${shop} ${name} 1`;
  }

  read(): Entry[] {
    try {
      const entries: unknown = JSON.parse(localStorage.getItem(this.#key) ?? '[]');
      return Array.isArray(entries) ? entries : [];
    } catch {
      return [];
    }
  }

  /** Whether the browser has kept it. */
  write(entries: readonly Entry[]): boolean {
    try {
      localStorage.setItem(this.#key, JSON.stringify(entries));
      showCartCount();
      return true;
    } catch {
      return false;
    }
  }
}

export const storedCart = new StoredList<StoredLine>('cart');
export const keptRequests = new StoredList<KeptRequest>('requests');

export function showCartCount(): void {
  const count = storedCart.read().reduce((sum, { item }) => sum + item.quantity, 0);
  document.getElementById('cart-count')!.textContent = count > 0 ? String(count) : '';
}
