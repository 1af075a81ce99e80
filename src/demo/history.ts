import { Checkout, type CheckoutRequest } from '../app/checkout/checkout.ts';
import { customerWithEmail, loadCart } from '../app/checkout/basket.ts';
import { Refunds } from '../app/checkout/refunds.ts';
import { Renewals } from '../app/checkout/renewals.ts';
import { OrderDesk } from '../app/office/order-desk.ts';
import type { Books } from '../app/ports/store.ts';
import type { SalesContext } from '../app/shop-context.ts';
import { CashDrawer } from '../app/till/cash-drawer.ts';
import { Money } from '../domain/money/money.ts';
import { combineDemands } from '../domain/stock/inventory.ts';
import { DEMO_CATALOG } from './catalog.ts';
import { HISTORY_DAYS, planSales, SAMPLE_NAMES, type PlannedSale } from './history-plan.ts';

/** Sets the shop's clock to an hour of an earlier day. */
export type TimeTravel = (daysAgo: number, hour: number) => Promise<void>;

const DAYS_WITH_A_DRAWER = 7;
const FLOAT = '100';

/** Plays the demo's past sales through the real use cases, so that every ledger agrees with them. */
export class SampleHistory {
  readonly #context: SalesContext;
  readonly #travelTo: TimeTravel;
  readonly #customerIds = new Map<string, string>();

  constructor(context: SalesContext, travelTo: TimeTravel) {
    this.#context = context;
    this.#travelTo = travelTo;
  }

  async play(): Promise<void> {
    await this.#travelTo(HISTORY_DAYS + 1, 9);
    const sales = await this.#context.store.change((books) => this.#prepare(books));
    if (sales.length === 0) return;

    for (let daysAgo = HISTORY_DAYS; daysAgo > 0; daysAgo -= 1) {
      await this.#travelTo(daysAgo, 8);
      await new Renewals(this.#context).renewDue();
      const hasDrawer = daysAgo <= DAYS_WITH_A_DRAWER;
      if (hasDrawer) await new CashDrawer(this.#context.store).open(FLOAT);
      for (const sale of sales.filter((one) => one.daysAgo === daysAgo)) await this.#sell(sale);
      if (hasDrawer) await this.#closeDrawer(daysAgo);
    }
  }

  /** Everything that will be sold is delivered first, so the shelves end as they began. */
  async #prepare(books: Books): Promise<PlannedSale[]> {
    const catalog = await books.products.load(DEMO_CATALOG.map(({ sku }) => sku));
    const onSale = [...catalog].filter((product) => product.isForSale);
    const inventory = await books.stock.load(onSale.flatMap((one) => one.stockDemands.map(({ sku }) => sku)));
    const sales = planSales(onSale.filter(({ stockDemands }) => !inventory.shortage(stockDemands)));
    if (sales.length === 0) return [];

    const everything = await loadCart(books, { items: sales.flatMap(({ request }) => request.items) });
    for (const { sku, quantity } of combineDemands(everything.stockDemands)) {
      inventory.receive(sku, quantity, { code: 'sample-sales' }, books.now);
    }
    for (const name of SAMPLE_NAMES) {
      const customer = await customerWithEmail(books, `${name.toLowerCase().replace(' ', '.')}@example.com`);
      customer.name ??= name;
      books.customers.add(customer);
      this.#customerIds.set(name, customer.id);
    }
    return sales;
  }

  async #sell({ daysAgo, hour, customer, request, refundReason }: PlannedSale): Promise<void> {
    await this.#travelTo(daysAgo, hour);
    const buyer: Partial<CheckoutRequest> = customer
      ? { customerId: this.#customerIds.get(customer) }
      : { name: 'Sample walk-in' };
    const order = await new Checkout(this.#context).pay({ ...request, ...buyer });

    await this.#travelTo(daysAgo, hour + 0.5);
    // The last two days' parcels are left for the visitor to ship.
    if (order.canShip && daysAgo > 2) await new OrderDesk(this.#context).ship(order.id, `SAMPLE-${daysAgo}`);
    if (refundReason) {
      const lines = request.items.slice(0, 1).map(({ sku }) => ({ sku, quantity: 1 }));
      await new Refunds(this.#context).refund(order.id, { lines, reason: refundReason });
    }
  }

  /** One day is counted a little over, as happens. */
  async #closeDrawer(daysAgo: number): Promise<void> {
    await this.#travelTo(daysAgo, 18.5);
    const drawer = new CashDrawer(this.#context.store);
    const expected = (await drawer.current())?.expected.size;
    const counted = expected?.plus(Money.of(daysAgo === 3 ? '2' : '0', expected.currency));
    await drawer.close(counted?.toJSON().amount ?? FLOAT);
  }
}
