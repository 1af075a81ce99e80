import { StockDesk } from '../../app/office/products/stock-desk.ts';
import type { Attention } from '../../app/ports/journal.ts';
import type { ShopContext } from '../../app/shop-context.ts';
import { Shop } from '../../app/shop.ts';
import { Money } from '../../domain/money/money.ts';
import { CASH } from '../../domain/payments/method-names.ts';
import { Observable } from '../../domain/shared/observable.ts';

const MUG = { sku: 'MUG', name: 'Mug', price: '10.00', stockPolicy: 'tracked', stock: 2 } as const;

/** What one till knows. */
export interface TillView {
  readonly stock: number;
  readonly price: Money;
  readonly invoices: readonly string[];
  /** How many of its entries the other till lacks. */
  readonly unsent: number;
  readonly attention: readonly Attention[];
}

/** Two real shops in memory that share one journal, and the connection between them. */
export class PracticeTills extends Observable {
  readonly #shops: readonly [Shop, Shop];
  #isConnected = true;
  #views: readonly TillView[] = [];
  #turn: Promise<unknown> = Promise.resolve();

  private constructor(first: Shop, second: Shop) {
    super();
    this.#shops = [first, second];
  }

  static async open({ newPracticeContext }: ShopContext): Promise<PracticeTills> {
    const [first, second] = [new Shop(await newPracticeContext()), new Shop(await newPracticeContext())];
    await first.updateSettings({ taxRate: '0' });
    await first.addProduct(MUG);
    const [main, newcomer] = [await first.context.journal(), await second.context.journal()];
    await main.begin({ id: 'A' });
    await newcomer.begin({ id: 'B', letter: 'B' });
    await newcomer.takeSnapshot(await main.snapshot());
    const tills = new PracticeTills(first, second);
    await tills.connect(true);
    return tills;
  }

  get isConnected(): boolean {
    return this.#isConnected;
  }

  get views(): readonly TillView[] {
    return this.#views;
  }

  connect(isConnected: boolean): Promise<void> {
    return this.#act(async () => (this.#isConnected = isConnected));
  }

  sell(till: number): Promise<void> {
    const sale = { items: [{ sku: MUG.sku, quantity: 1 }], channel: 'till', payment: { method: CASH } } as const;
    return this.#act(() => this.#shops[till]!.checkout(sale));
  }

  count(till: number, figure: number): Promise<void> {
    return this.#act(() => new StockDesk(this.#shops[till]!.context.store).count(MUG.sku, figure));
  }

  raisePrice(till: number): Promise<void> {
    return this.#act(() =>
      this.#shops[till]!.context.store.change(async ({ products, settings }) => {
        const mug = (await products.load([MUG.sku])).find(MUG.sku)!;
        mug.reprice(mug.price.plus(Money.of('1', settings.currency)));
      }),
    );
  }

  /** Actions take turns, so that what is shown is never older than the last of them. */
  #act(work: () => Promise<unknown>): Promise<void> {
    const done = this.#turn.then(async () => {
      await work();
      const [first, second] = this.#shops;
      if (this.#isConnected) await Promise.all([send(first, second), send(second, first)]);
      this.#views = await Promise.all([viewOf(first, second), viewOf(second, first)]);
      this.changed();
    });
    this.#turn = done.catch(() => undefined);
    return done;
  }
}

async function send(from: Shop, to: Shop): Promise<void> {
  const [sender, receiver] = [await from.context.journal(), await to.context.journal()];
  await receiver.takeIn(await sender.entriesAfter(await receiver.held()));
}

async function viewOf(shop: Shop, other: Shop): Promise<TillView> {
  const [journal, theirs] = [await shop.context.journal(), await other.context.journal()];
  const [mug] = await shop.products();
  return {
    stock: (await shop.stockOf(MUG.sku))!,
    price: mug!.price,
    invoices: (await shop.orders()).flatMap(({ invoice }) => invoice?.reference ?? []),
    unsent: (await journal.unsent(await theirs.held())).entries,
    attention: await journal.attention(),
  };
}
