import { PhysicalProduct } from '../../domain/catalog/physical-product.ts';
import { Money } from '../../domain/money/money.ts';

const SEED = 20_260_310;
const NAMES = ['Apron', 'Basket', 'Candle', 'Jug', 'Kettle', 'Lantern', 'Mat', 'Mug', 'Rug', 'Tea Towel', 'Vase'];

export const usd = (amount: string): Money => Money.of(amount, 'USD');

/** `count` rounds of made-up inputs. They are the same in every run, so the same code always gets the same verdict. */
export function samples(count: number): Sample[] {
  return Array<Sample>(count).fill(new Sample());
}

/** Gives a different value each time that it is asked. */
export class Sample {
  #state = SEED;

  /** From `low` to `high`, both included. */
  integer(low: number, high: number): number {
    // Park and Miller's generator. `Math.random` cannot be seeded.
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return low + (this.#state % (high - low + 1));
  }

  oneOf<Item>(items: readonly Item[]): Item {
    return items[this.integer(0, items.length - 1)] as Item;
  }

  /** `count` different items, in no particular order. */
  someOf<Item>(items: readonly Item[], count = items.length): Item[] {
    const left = [...items];
    return Array.from({ length: count }).flatMap(() => left.splice(this.integer(0, left.length - 1), 1));
  }

  digits(length: number): string {
    return Array.from({ length }, () => this.integer(0, 9)).join('');
  }

  /** `low` and `high` are in cents, or whatever the currency's smallest unit is. */
  money(low: number, high: number, currency = 'USD'): Money {
    return Money.fromMinorUnits(BigInt(this.integer(low, high)), currency);
  }

  /** Mostly dollars. The yen has no decimals. */
  currency(): string {
    return this.oneOf(['USD', 'USD', 'EUR', 'JPY']);
  }

  /** Different products, whose names, SKUs, prices and weights each sort in another order. */
  products(count: number): PhysicalProduct[] {
    return this.someOf(NAMES, count).map((name) => {
      const sku = `ITEM-${this.digits(2)}${NAMES.indexOf(name)}`;
      const weightKg = String(this.integer(1, 60) / 4);
      return new PhysicalProduct({ sku, name, price: this.money(100, 6000), weightKg });
    });
  }

  product(): PhysicalProduct {
    return this.oneOf(this.products(1));
  }
}
