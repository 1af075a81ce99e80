import { deepStrictEqual as same, ok, strictEqual as equal } from 'node:assert';
import { CASH_STEP, MENU, priceAtCounter, roundCash } from './counter-model.ts';
import { checkGateway, checkNumbers, moneyOf, stands } from './invariants.ts';
import { cents, divide, sum } from './model.ts';
import { ordersIn } from './raw-orders.ts';

const by = (method, parts) => moneyOf(parts.filter((part) => part.method === method));
const partsOf = (refunds) => refunds.flatMap(({ parts }) => parts);

/** Checks the raw rows of a recovered shop against the model. Each message starts with the promise that is broken. */
export async function checkCounter(world, sales) {
  const states = async (table) => (await world.table(table)).map(({ state }) => state);
  const all = await ordersIn(world);
  const orders = all.filter(stands).map((order) => ({ ...order, ...sales.get(order.key) }));
  for (const order of orders) order.priced = priceAtCounter(order.request);
  for (const [key, { order, isInDoubt }] of sales) {
    const count = orders.filter((one) => one.key === key).length;
    ok(count <= 1, `charged twice: ${key}`);
    ok(count === 0 || order || isInDoubt, `refused but charged: ${key}`);
  }
  orders.forEach(checkLines);
  checkExchanges(orders);
  orders.forEach(checkMoney);
  checkDrawer(orders, await states('tillDays'));
  checkStock(orders, await world.table('stockPages'));
  checkGateway(all, await states('gateway'));
  checkNumbers(all);
}

function checkLines({ id, quote, priced, refunds }) {
  same([cents(quote.total), cents(quote.tax)], [priced.total, priced.tax], `wrong total: ${id}`);
  equal(quote.lines.length, priced.lines.length, `wrong lines: ${id}`);
  priced.lines.forEach(({ paid, cost, quantity }, place) => {
    const sold = quote.lines[place];
    same([cents(sold.paid), sold.cost && cents(sold.cost)], [paid, cost], `wrong lines: ${id}`);
    const returned = refunds.flatMap(({ lines }) => lines).filter(({ line }) => line === place);
    const units = sum(returned, (line) => line.quantity);
    ok(units <= quantity, `refunded too much: ${id}`);
    equal(moneyOf(returned), divide(paid * units, quantity), `wrong refund: ${id}`);
  });
}

function checkExchanges(orders) {
  const credited = orders.flatMap(({ id, refunds }) =>
    refunds.flatMap(({ exchangedFor, creditNote, parts }) =>
      exchangedFor ? `${id} ${exchangedFor} ${by('exchange', parts)} ${Boolean(creditNote)}` : [],
    ),
  );
  const invoiced = orders.flatMap(({ id, request, invoice, payments }) =>
    request.exchange && invoice ? `${request.exchange.orderId} ${id} ${by('exchange', payments)} true` : [],
  );
  same(credited.sort(), invoiced.sort(), 'half an exchange');
}

function checkMoney({ id, request, priced, exchange, payments, refunds }) {
  const due = priced.total + (request.tip ?? 0);
  equal(by('exchange', payments), Math.min(due, exchange ? cents(exchange.refund.amount) : 0), `wrong credit: ${id}`);
  const inCash = by('cash', payments);
  equal(inCash, roundCash(due - (moneyOf(payments) - inCash)), `wrong payment: the cash of ${id}`);
  if (!payments.some(({ method }) => method === 'cash')) equal(moneyOf(payments), due, `wrong payment: ${id}`);

  const cashBack = by('cash', partsOf(refunds));
  equal(
    cashBack,
    roundCash(moneyOf(refunds) - (moneyOf(partsOf(refunds)) - cashBack)),
    `wrong refund: the cash of ${id}`,
  );
}

function checkDrawer(orders, drawers) {
  const cash = sum(orders, ({ payments, refunds }) => by('cash', payments) - by('cash', partsOf(refunds)));
  const handedBack = moneyOf(drawers.flatMap((drawer) => drawer.handedBack ?? []).filter(({ inDrawer }) => inDrawer));
  equal(
    sum(drawers, ({ cashIn, cashOut }) => cents(cashIn) - cents(cashOut)) - handedBack,
    cash,
    'the drawer is wrong',
  );
  equal(Math.abs(cash) % CASH_STEP, 0, 'the drawer holds a coin that does not exist');
}

function checkStock(orders, pages) {
  for (const [sku, { stock }] of Object.entries(MENU)) {
    const gone = sum(orders, ({ priced, refunds }) => {
      const restocked = refunds.flatMap(({ restock, lines }) => (restock ? lines : []));
      const kept = ({ quantity }, place) => quantity - sum(restocked, (one) => (one.line === place ? one.quantity : 0));
      return sum(priced.lines.map((line, place) => (line.sku === sku ? kept(line, place) * (line.grams ?? 1000) : 0)));
    });
    const [, onHand, reserved] = pages.flatMap(({ balances }) => balances).find(([stored]) => stored === sku);
    ok(gone <= stock * 1000, `oversold: ${sku}`);
    equal(Math.round((onHand - reserved) * 1000), stock * 1000 - gone, `wrong stock: ${sku}`);
  }
}
