import type {
  CatalogEntry,
  CategoryCount,
  CountedSku,
  ProductFinder,
  ProductHits,
  ProductQuery,
} from '../../app/ports/product-finder.ts';
import type { ShopStore } from '../shop-store.ts';
import type { UnitOfWork } from '../unit-of-work.ts';
import { SMALL_CATALOG } from './indexed-product-finder.ts';

const MOST_ANSWERS = 32;
/** Long enough for the first page to be drawn before the index is read. */
const WARM_UP_DELAY_MS = 500;

interface Memory {
  readonly revision: string;
  readonly answers: Readonly<Record<string, unknown>>;
}

/** Stores the answers that a first page needs, so that the shop opens at once while a large index is still loading. */
export class RememberingProductFinder implements ProductFinder {
  readonly #store: ShopStore;
  readonly #finder: ProductFinder;
  #isWarmingUp = false;

  constructor(store: ShopStore, finder: ProductFinder) {
    this.#store = store;
    this.#finder = finder;
  }

  find(query: ProductQuery): Promise<ProductHits> {
    const { text, category, order = 'best', scope, status, offset, limit } = query;
    const ask = (): Promise<ProductHits> => this.#finder.find(query);
    const isFirstPage = !text && !category && !query.except?.length && order === 'best' && offset === 0 && limit <= 100;
    return isFirstPage ? this.#remembered(`find ${scope} ${status} ${limit}`, ask) : ask();
  }

  entries(query: ProductQuery): Promise<CatalogEntry[]> {
    return this.#finder.entries(query);
  }

  categories(scope: ProductQuery['scope'], except?: ProductQuery['except']): Promise<CategoryCount[]> {
    const ask = (): Promise<CategoryCount[]> => this.#finder.categories(scope, except);
    return except?.length ? ask() : this.#remembered(`categories ${scope}`, ask);
  }

  variants(group: string): Promise<string[]> {
    return this.#finder.variants(group);
  }

  scan(code: string): Promise<string[]> {
    return this.#finder.scan(code);
  }

  oneOffs(): Promise<CountedSku[]> {
    return this.#remembered('one-offs', () => this.#finder.oneOffs());
  }

  /** Any question loads the index, so that the first search finds it ready. */
  #warmUp(): void {
    if (this.#isWarmingUp) return;
    this.#isWarmingUp = true;
    setTimeout(() => this.#finder.categories('items').catch(() => undefined), WARM_UP_DELAY_MS);
  }

  async #remembered<Answer>(question: string, ask: () => Promise<Answer>): Promise<Answer> {
    const known = await this.#store.read(async (books) =>
      (await books.products.count()) > SMALL_CATALOG ? recall(books) : undefined,
    );
    if (!known) return ask();
    const { revision, answers } = known;
    if (question in answers) {
      this.#warmUp();
      return answers[question] as Answer;
    }
    const answer = await ask();
    const saving = this.#store.change(async (books) => {
      const memory = await recall(books);
      if (memory.revision !== revision || Object.keys(memory.answers).length >= MOST_ANSWERS) return;
      await books.cache.set('answers', { revision, answers: { ...memory.answers, [question]: answer } });
    });
    saving.catch(() => undefined); // Nobody waits for this, and without it the next start is only slower.
    return answer;
  }
}

async function recall({ cache, products: { revision } }: UnitOfWork): Promise<Memory> {
  const memory = await cache.get<Memory>('answers');
  return memory?.revision === revision ? memory : { revision, answers: {} };
}
