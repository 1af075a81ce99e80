import fc from 'fast-check';
import { ModifierDesk } from '../../../src/app/checkout/modifier-desk.ts';
import { CustomerDesk } from '../../../src/app/office/customer-desk.ts';
import { CustomerErasure } from '../../../src/app/office/customer-erasure.ts';
import { DiscountDesk } from '../../../src/app/office/discount-desk.ts';
import { OrderDesk } from '../../../src/app/office/order-desk.ts';
import { StockDesk } from '../../../src/app/office/products/stock-desk.ts';
import { SubscriptionDesk } from '../../../src/app/office/subscription-desk.ts';
import { AwaitedOrders } from '../../../src/app/till/awaited-orders.ts';
import { CASH, items } from '../../support/shops.ts';
import { BUYERS, text } from '../model.ts';
import { action, aTab, recent, sometimes } from '../operations.ts';

// What people do that matters most when devices are apart. Sales and refunds come from the other simulations' days.

/** No other simulation's action touches these, so they can be counted, removed and bundled at will. */
const SPARES = ['JAR', 'LID', 'BOX'];
export const NEWCOMERS = ['x@example.com', 'y@example.com'];

const pick = fc.nat(5);
const aSpare = fc.constantFrom(...SPARES);
const anEmail = fc.constantFrom(...BUYERS, ...NEWCOMERS, ...NEWCOMERS);
const amount = fc.integer({ min: 1, max: 900 });

const anAction = fc.oneof(
  action(3, 'count', { sku: aSpare, quantity: fc.nat(4) }),
  action(2, 'receive', { sku: fc.constantFrom('MUG', 'LAMP', 'JAR'), quantity: fc.integer({ min: 1, max: 5 }) }),
  action(5, 'sellSpare', { sku: aSpare, email: anEmail }),
  action(3, 'spendAll', { email: fc.constantFrom(...BUYERS), balance: fc.constantFrom('credit', 'points') }),
  action(3, 'addProduct', { sku: aSpare, amount, part: fc.option(aSpare) }),
  action(3, 'editProduct', { sku: aSpare, amount, field: fc.constantFrom('name', 'price', 'shelf', 'glaze') }),
  action(1, 'removeProduct', { sku: aSpare }),
  action(2, 'addCustomer', { email: fc.option(anEmail), amount }),
  action(3, 'reviseCustomer', { pick, amount, email: fc.option(anEmail, { freq: 2 }) }),
  action(2, 'giveCredit', { pick, amount }),
  action(1, 'erase', { pick }),
  action(2, 'editSettings', { amount, field: fc.constantFrom('name', 'lowStockAt', 'fees') }),
  action(1, 'editModifiers', { amount }),
  action(1, 'editDiscount', { amount, isRemoved: fc.boolean() }),
  action(6, 'acceptRequest', { pick: fc.nat(3), email: anEmail, quantity: fc.constantFrom(1, 1, 1, 2) }),
  action(8, 'settleAwaited', { pick: fc.nat(1), how: fc.constantFrom('receive', 'receive', 'cancel', 'part', 'cash') }),
  action(5, 'refundOldest', { pick: fc.nat(2), restock: fc.boolean() }),
  action(2, 'shipOrCancel', { isShipped: fc.boolean() }),
  action(1, 'cancelPlan', { pick }),
  action(1, 'becomeMain'),
  action(1, 'settleAttention', { pick }),
  action(2, 'confirmDate'),
);

const aDevice = fc.nat(2);

/** What happens to one lot of entries on its way. A snapshot makes its writer forget the entries that it covers. */
const aDelivery = fc.record({
  from: aDevice,
  to: aDevice,
  how: fc.constantFrom('whole', 'whole', 'whole', 'lossy', 'lossy', 'late', 'crash', 'snapshot'),
  dice: fc.array(fc.nat(99), { minLength: 8, maxLength: 8 }),
});

export const ROUNDS = 20;

export const aDayApart = fc.record({
  /** How far each device's clock is from the true time, in minutes. */
  skews: fc.array(fc.constantFrom(0, 0, 0, 3, -90, 60 * 24 * 365), { minLength: 3, maxLength: 3 }),
  rounds: fc.array(
    fc.record({
      work: fc.array(fc.record({ tab: aTab, action: anAction }), { minLength: 3, maxLength: 3 }),
      deliveries: fc.array(aDelivery, { maxLength: 2 }),
      /** For each device, the one whose entries reach it while it works. */
      meanwhile: fc.array(sometimes(aDevice, 6), { minLength: 3, maxLength: 3 }),
      allMeet: fc.constantFrom(false, false, false, false, false, false, true),
    }),
    { minLength: ROUNDS, maxLength: ROUNDS },
  ),
});

const change = (shop, work) => shop.context.store.change(work);
const read = (shop, work) => shop.context.store.read(work);
const deskOf = async (shop) => new OrderDesk(await shop.salesContext());

const onCustomer = (work) => async (shop, details, log) => {
  const customer = recent(await read(shop, (books) => books.customers.all()), details.pick);
  if (customer) await work(new CustomerDesk(shop.context.store), customer, details, { shop, log });
};

export const ACTIONS_APART = {
  count: (shop, { sku, quantity }) => new StockDesk(shop.context.store).count(sku, quantity),
  receive: (shop, { sku, quantity }) => new StockDesk(shop.context.store).receive(sku, quantity),
  sellSpare: (shop, { sku, email }) =>
    shop.checkout({
      items: items({ [sku]: 1 }),
      email,
      channel: 'till',
      payment: CASH,
      code: sku === 'LID' ? 'SPARE' : undefined,
    }),
  async spendAll(shop, { email, balance }) {
    const customer = await read(shop, (books) => books.customers.withEmail(email));
    if (!customer) return;
    const credit = { method: 'store-credit', amount: customer.credit.balance.toJSON().amount };
    const spending =
      balance === 'credit' ? { payment: [credit, CASH] } : { payment: CASH, points: customer.points.balance };
    await shop.checkout({ items: items({ BOOK: 3 }), email, channel: 'till', ...spending });
  },
  addProduct: (shop, { sku, amount, part }) =>
    shop.addProduct(
      part
        ? { sku, name: 'Set', type: 'bundle', bundleItems: items({ [part]: 1 }) }
        : { sku, name: sku, price: text(amount), stockPolicy: 'tracked', stock: 2 },
    ),
  editProduct: (shop, { sku, amount, field }) =>
    change(shop, async ({ products }) => {
      const data = (await products.dataOf([sku])).get(sku);
      const edit =
        field === 'name' || field === 'price'
          ? { [field]: text(amount) }
          : { extra: { ...data?.extra, [field]: amount } };
      if (data) await products.put([{ ...data, ...edit }]);
    }),
  removeProduct: (shop, { sku }) => change(shop, ({ products }) => products.remove([sku])),
  addCustomer: (shop, { email, amount }) =>
    new CustomerDesk(shop.context.store).add({ email: email ?? undefined, name: `No. ${amount}` }),
  reviseCustomer: onCustomer(async (desk, { id }, { amount, email }) => {
    await desk.revise(id, email ? { email } : { phone: `tel ${id} ${amount}` });
    if (amount % 3 === 0) await desk.addAddress(id, { line1: `${amount} ${id} Street`, city: 'Leeds' });
  }),
  giveCredit: onCustomer((desk, { id }, { amount }) => desk.addCredit(id, text(amount), `gift for ${id} `)),
  erase: onCustomer(async (_, { id }, __, { shop, log }) => {
    await new CustomerErasure(shop.context).erase(id);
    log.erased.add(id);
  }),
  editSettings: (shop, { amount, field }) =>
    shop.updateSettings({
      [field]: { name: `Stall ${amount}`, lowStockAt: amount % 5, fees: { card: String(amount % 4) } }[field],
    }),
  async editModifiers(shop, { amount }) {
    const desk = new ModifierDesk(shop.context.store);
    const [extras] = await desk.list();
    const { choices, ...set } = extras.toJSON();
    await desk.change(set.name, { ...set, choices: choices.with(0, { name: choices[0].name, price: text(amount) }) });
  },
  async editDiscount(shop, { amount, isRemoved }) {
    const desk = new DiscountDesk(shop.context.store);
    const terms = { code: 'SPARE', amount: text(amount), maxUsesPerCustomer: amount % 2 };
    if (!(await desk.all()).some(({ code }) => code === 'SPARE')) await desk.add(terms);
    else await (isRemoved ? desk.remove('SPARE') : desk.revise(terms));
  },
  async acceptRequest(shop, { pick, email, quantity }, log) {
    const name = `REQUEST${log.meetings}N${pick}`;
    if (await read(shop, (books) => books.orders.find(`ORD-${name}`))) return;
    const payment = [...(pick === 0 ? [{ method: 'store-credit', amount: '1.00' }] : []), { method: 'bank-transfer' }];
    const request = { orderId: `ORD-${name}`, idempotencyKey: name, handover: 'collect', email, payment };
    await shop.checkout({ ...request, items: items({ MUG: quantity }) });
  },
  async settleAwaited(shop, { pick, how }) {
    const order = (await shop.orders()).filter(({ isAwaitingPayment }) => isAwaitingPayment)[pick];
    if (!order) return;
    if (how === 'receive') await (await deskOf(shop)).markPaymentReceived(order.id);
    else if (how === 'cancel') await (await deskOf(shop)).cancel(order.id);
    else await new AwaitedOrders(shop.context).take(order, CASH, how === 'part' ? '7.00' : undefined);
  },
  async refundOldest(shop, { pick, restock }) {
    const order = (await shop.orders()).filter(({ canRefund, linesLeft }) => canRefund && linesLeft.length > 0)[pick];
    if (order) await shop.refund(order.id, [{ line: order.linesLeft[0].line, quantity: 1 }], { restock });
  },
  async shipOrCancel(shop, { isShipped }) {
    const order = (await shop.orders()).find(({ canShip }) => canShip);
    if (order) await (isShipped ? (await deskOf(shop)).ship(order.id) : (await deskOf(shop)).cancel(order.id));
  },
  async cancelPlan(shop, { pick }) {
    const plan = recent(await read(shop, (books) => books.subscriptions.all()), pick);
    if (plan) await new SubscriptionDesk(shop.context.store).cancel(plan.id);
  },
  async becomeMain(shop) {
    const journal = await shop.context.journal();
    await journal.makeMain((await journal.member()).id);
  },
  async settleAttention(shop, { pick }) {
    const journal = await shop.context.journal();
    const one = recent(await journal.attention(), pick);
    if (one) await journal.settle(one.id);
  },
  confirmDate: (shop) => shop.confirmDate(),
};
