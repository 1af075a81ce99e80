import { ok, strictEqual as equal } from 'node:assert';
import { BUYERS, cents, CODES, divide, GOODS, OPENING, price, sum } from './model.ts';
import { customersIn, ordersIn } from './raw-orders.ts';

/** Checks the raw rows of a recovered shop against the model. Each message starts with the promise that is broken. */
export async function checkInvariants(world, model) {
  const states = async (table) => (await world.table(table)).map(({ state }) => state);
  const orders = await ordersIn(world);
  checkSales(orders, model);
  checkGateway(orders, await states('gateway'));
  checkRefunds(orders, model);
  checkNumbers(orders);
  const ticket = (await world.table('documents')).find(({ id }) => id === 'till:ticket')?.value;
  checkMoneyInHand(orders, ticket, await states('tillDays'), model);
  checkStock(orders, await world.table('stockPages'), model);
  checkCustomers(orders, await customersIn(world), await world.table('ledger'), model);
  checkRenewals(orders, await states('subscriptions'), world.clock().toISOString().slice(0, 10), model);
  checkMessages(orders, await states('messages'));
}

export const stands = (order) => Boolean(order.invoice) || order.status === 'pending';
export const moneyOf = (parts) => sum(parts, ({ amount }) => cents(amount));
const paidBack = (order, key) =>
  moneyOf(order.refunds.flatMap(({ parts }) => parts).filter((part) => part.paymentKey === key));

function checkSales(orders, model) {
  for (const order of orders.filter(({ status }) => status === 'pending')) {
    const answers = order.payments.map(({ result }) => result?.status);
    ok(answers.includes('pending') && answers.every((one) => one && one !== 'failed'), `left half done: ${order.id}`);
  }
  for (const [key, sale] of model.sales) {
    const standing = orders.filter((order) => order.key === key && stands(order));
    ok(standing.length <= 1, `charged twice: ${key}`);
    ok(standing.length === 0 || sale.confirmed.size > 0 || sale.isInDoubt, `refused but charged: ${key}`);
    for (const id of sale.confirmed)
      ok(
        orders.some((order) => order.id === id),
        `sale lost: ${id}`,
      );
    for (const order of standing) {
      sale.priced = sale.priceLists
        .map((prices) => price(sale.request, prices, model.taxShipping))
        .find(
          ({ total, lines }) =>
            total === cents(order.quote.total) &&
            lines.every(({ paid }, i) => paid === cents(order.quote.lines[i].paid)),
        );
      ok(sale.priced, `wrong total: ${order.id}`);
      equal(moneyOf(order.payments), sale.priced.total, `wrong total: the payments of ${order.id}`);
    }
  }
  for (const [code, { maxUses }] of Object.entries(CODES)) {
    const uses = orders.filter(({ quote, status }) => quote.offer?.code === code && status !== 'cancelled');
    ok(uses.length <= maxUses, `code overused: ${code}`);
  }
}

export function checkGateway(orders, ledger) {
  const charged = moneyOf(ledger.map(({ result }) => result).filter(({ status }) => status === 'success'));
  const refunded = moneyOf(ledger.map(({ result }) => result).filter(({ status }) => status === 'refunded'));
  const onOrders = sum(orders.filter(stands), (order) =>
    sum(order.payments, ({ key, method, amount, result }) => {
      const isAtGateway = ['card', 'paypal', 'wallet', 'crypto'].includes(method) && result.status === 'success';
      return isAtGateway ? cents(amount) - paidBack(order, key) : 0;
    }),
  );
  equal(charged - refunded, onOrders, 'money charged differs from money on orders');
}

function checkRefunds(orders, model) {
  for (const { orderId, id } of model.refunds) {
    ok(
      orders.find((order) => order.id === orderId).refunds.some((refund) => refund.id === id),
      `refund lost: ${id}`,
    );
  }
  for (const order of orders.filter(({ refunds }) => refunds.length > 0)) {
    ok(
      order.refunds.every(({ creditNote }) => creditNote),
      `left half done: a refund of ${order.id}`,
    );
    ok(moneyOf(order.refunds) <= cents(order.quote.total), `refunded too much: ${order.id}`);
    for (const { key, amount } of order.payments)
      ok(paidBack(order, key) <= cents(amount), `refunded too much: ${key}`);
    for (const { sku, quantity, paid } of model.sales.get(order.key).priced.lines) {
      const lines = order.refunds.flatMap((refund) => refund.lines).filter((line) => line.sku === sku);
      equal(moneyOf(lines), divide(paid * sum(lines, (line) => line.quantity), quantity), `wrong refund: ${order.id}`);
    }
  }
}

/** Whatever the seller took by hand is on a sale or was handed back, and the drawers hold exactly the cash. */
function checkMoneyInHand(orders, ticket, drawers, { entered }) {
  const isSold = orders.some((order) => order.key === ticket?.key && stands(order));
  const parts = (isSold ? [] : (ticket?.parts ?? [])).map((part) => ({ ...part, amount: { amount: part.amount } }));
  const paidOn = (some) =>
    some.flatMap(({ payments }) => payments).filter(({ result }) => result?.status === 'success');
  const by = (methods, list) => moneyOf(list.filter(({ method }) => methods.includes(method)));
  const handedBack = drawers.flatMap((drawer) => drawer.handedBack ?? []);

  const refunds = orders.flatMap((order) => order.refunds).flatMap((refund) => refund.parts);
  const cash = by(['cash'], [...paidOn(orders.filter(stands)), ...parts]) - by(['cash'], refunds);
  const moved = sum(drawers, ({ cashIn, cashOut }) => cents(cashIn) - cents(cashOut));
  equal(moved - moneyOf(handedBack.filter(({ inDrawer }) => inDrawer)), cash, 'the drawer is wrong');
  ok(drawers.filter(({ closedAt }) => !closedAt).length <= 1, 'the drawer is counted twice over');

  const IN_PERSON = ['cash', 'card-reader'];
  const atTill = orders.filter((order) => order.channel === 'till' && stands(order));
  const failedOnline = orders.filter((order) => order.channel === 'online' && !stands(order));
  const handedBackAtTill =
    moneyOf(handedBack) -
    by(
      IN_PERSON,
      failedOnline.flatMap(({ payments }) => payments),
    );
  const onRecord = by(IN_PERSON, [...paidOn(atTill), ...parts]) + handedBackAtTill;
  ok(onRecord >= entered.confirmed, 'money taken and forgotten');
  ok(onRecord <= entered.confirmed + entered.inDoubt, 'money recorded that nobody paid');
}

export function checkNumbers(orders) {
  const invoices = orders.flatMap(({ invoice }) => invoice ?? []);
  const creditNotes = orders.flatMap(({ refunds }) => refunds.map(({ creditNote }) => creditNote));
  for (const documents of [invoices, creditNotes]) {
    const numbers = documents.map(({ number }) => number).sort((a, b) => a - b);
    ok(
      numbers.every((number, i) => number === i + 1),
      'numbers have a gap or a repeat',
    );
  }
}

function checkStock(orders, pages, model) {
  for (const [sku, received] of Object.entries(model.received)) {
    const unitsIn = (lines) => sum(lines, (line) => (GOODS[line.sku].takes[sku] ?? 0) * line.quantity);
    const taken = sum(orders.filter(stands), ({ quote }) => unitsIn(quote.lines));
    const returned = sum(
      orders.flatMap(({ refunds }) => refunds),
      ({ restock, lines }) => (restock ? unitsIn(lines) : 0),
    );
    const [, onHand, reserved] = pages.flatMap(({ balances }) => balances).find(([kept]) => kept === sku);
    ok(received - taken + returned >= 0, `oversold: ${sku}`);
    equal(onHand - reserved, received - taken + returned, `wrong stock: ${sku}`);
  }
}

function checkCustomers(orders, customers, ledger, model) {
  for (const email of BUYERS) {
    const { id, credit } = customers.find((customer) => customer.email === email);
    const points = ledger.filter((row) => row.id.startsWith(`${id}/points/`)).map(({ value }) => value);
    const own = orders.filter((order) => order.customerId === id && stands(order));
    const inCredit = (list) => moneyOf(list.filter(({ method }) => method === 'store-credit'));
    const spent = sum(
      own,
      ({ payments, refunds }) => inCredit(payments) - inCredit(refunds.flatMap(({ parts }) => parts)),
    );
    ok(spent <= OPENING.credit, `balance below zero: the credit of ${email}`);
    equal(cents(credit.at(-1).balance), OPENING.credit - spent, `wrong balance: the credit of ${email}`);

    // Only a refund can leave points owed. Spending never can.
    let balance = 0;
    for (const { change, earned } of points) {
      balance += change;
      ok(balance >= 0 || change > 0 || earned < 0, `balance below zero: the points of ${email}`);
      ok(earned === 0 || change === earned, `wrong balance: points of ${email} not taken back`);
    }
    const earned = sum(own, ({ invoice, quote, refunds }) =>
      invoice ? Math.floor((cents(quote.total) - moneyOf(refunds)) / 100) : 0,
    );
    equal(
      sum(points, (entry) => entry.earned),
      OPENING.points + earned,
      `wrong balance: the points of ${email}`,
    );
    for (const { key, quote } of own.filter(({ channel }) => channel !== 'renewal')) {
      equal(quote.redeemed.points, model.sales.get(key).priced.pointsSpent, `wrong balance: points spent on ${key}`);
    }
  }
}

function checkRenewals(orders, subscriptions, today, model) {
  const bought = orders.filter(
    ({ invoice, channel, quote }) => invoice && channel !== 'renewal' && quote.lines.some(({ sku }) => sku === 'CLUB'),
  );
  equal(subscriptions.length, bought.length, 'wrong number of subscriptions');
  const unasked = bought.filter(({ key }) => !model.sales.get(key).request.secondPlan);
  for (const email of BUYERS) {
    const running = subscriptions.filter(
      ({ plan, billing }) =>
        billing.status === 'active' && unasked.some(({ id, buyer }) => id === plan.orderId && buyer.email === email),
    );
    ok(running.length <= 1, `subscribed twice unasked: ${email}`);
  }
  for (const { plan, billing } of subscriptions) {
    const [year, month, day] = plan.firstBillingDay.split('-').map(Number);
    const due = (period) => {
      const lastDay = new Date(Date.UTC(year, month + period, 0)).getUTCDate();
      return new Date(Date.UTC(year, month - 1 + period, Math.min(day, lastDay))).toISOString().slice(0, 10);
    };
    const billed = orders.filter((order) => order.subscriptionId === plan.id && order.invoice);
    const periods = billed.map(({ key }) => key.split('/')[1]).sort();
    ok(
      periods.every((period, i) => period === due(i + 1)),
      `renewal doubled or skipped: ${plan.id}`,
    );
    ok(
      billed.every(({ quote }) => cents(quote.total) === 1079),
      `wrong total: a renewal of ${plan.id}`,
    );
    ok(
      billing.status !== 'active' || billing.openOrderId || due(billed.length + 1) > today,
      `renewal missed: ${plan.id}`,
    );
  }
}

/** An in-app message is stored as a code, and an email or a text as it was sent. */
const subjectOf = ({ subject, content }) =>
  subject ?? { ordered: 'Thank you', renewed: 'renewal' }[content.code] ?? content.code;

function checkMessages(orders, messages) {
  for (const order of orders) {
    const count = (channel, words) =>
      messages.filter((one) => one.orderId === order.id && one.channel === channel && subjectOf(one).includes(words))
        .length;
    const expect = (channel, words, wanted) =>
      equal(count(channel, words), wanted, `notification lost or doubled: "${words}" for ${order.id}`);
    if (stands(order) && order.channel === 'online')
      for (const channel of ['email', 'in-app']) expect(channel, 'Thank you', 1);
    if (stands(order) && order.channel === 'renewal') expect('in-app', 'renewal', 1);
    expect('sms', 'failed', stands(order) ? 0 : 1);
    expect('sms', 'on its way', order.shipment?.sentAt ? 1 : 0);
    expect('in-app', 'refunded', order.refunds.length);
  }
}
