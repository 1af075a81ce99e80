import { deepStrictEqual as same, ok, strictEqual as equal } from 'node:assert';
import { CustomerDesk } from '../../../src/app/office/customer-desk.ts';
import { StockDesk } from '../../../src/app/office/products/stock-desk.ts';
import { Reports } from '../../../src/app/reports/reports.ts';
import { Till } from '../../../src/app/till/till.ts';
import { cents, sum } from '../model.ts';
import { shopShown } from './shop-shown.ts';

/** The goods that nobody counts in a day, so that their stock follows from the orders alone. */
const NEVER_COUNTED = ['MUG', 'LAMP', 'LATTE', 'BEANS', 'DISH', 'BOOK'];

const reference = ({ letter = '', number }) => `${letter}-${number}`;

/** The invoices and credit notes in a device's raw rows, void or not, by the id of the fact that issued each. */
export async function papersOn(device) {
  const papers = (await device.table('orders')).flatMap(({ id: orderId, facts }) =>
    facts.flatMap((stored) => {
      const { id, code, invoice, creditNote } = stored.fact ?? stored;
      if (code !== 'invoiced' && code !== 'refunded') return [];
      return [[id, { orderId, code, number: reference(invoice ?? creditNote), isVoid: stored.code === 'set-aside' }]];
    }),
  );
  return new Map(papers);
}

/** What must hold whenever all have met. Each message starts with the promise that is broken. */
export async function checkMeeting(devices, log) {
  const [first, ...others] = devices;
  for (const device of devices) {
    const stuck = (await device.table('journal')).filter(({ lookups }) => lookups?.includes('unapplied'));
    same(stuck, [], `an entry could not be applied on ${device.name}`);
    const halfDone = (await device.shop.orders()).filter((order) => order.isUnfinished && !order.isAwaitingPayment);
    same(
      halfDone.map(({ id }) => id),
      [],
      `a sale or a refund cannot be finished on ${device.name}`,
    );
  }
  await checkPapers(first, log);
  await checkStock(first, log);
  await checkTakings(first);
  await checkExchanges(first);
  const shown = await shopShown(first);
  for (const device of others) {
    for (const [part, theirs] of Object.entries(await shopShown(device))) {
      try {
        same(theirs, shown[part]);
      } catch (cause) {
        throw new Error(`the shops differ: ${part} on ${device.name}\n${cause.message}`, { cause });
      }
    }
  }
  for (const device of devices) await checkErased(device, log);
}

async function checkPapers(device, { papers: issued }) {
  const papers = await papersOn(device);
  for (const [id, { number }] of issued) equal(papers.get(id)?.number, number, `a receipt is lost: ${number}`);
  const all = [...papers.values()];
  for (const [series, ofSeries] of ['invoiced', 'refunded'].map((code) => [
    code,
    all.filter((one) => one.code === code),
  ])) {
    const numbers = new Set(ofSeries.map(({ number }) => number));
    equal(numbers.size, ofSeries.length, `a number repeats: ${series}`);
    for (const number of numbers) {
      const [letter, digits] = number.split('-');
      ok(digits === '1' || numbers.has(`${letter}-${digits - 1}`), `the numbers have a gap: before ${number}`);
    }
  }
  const invoices = all.filter(({ code }) => code === 'invoiced');
  for (const { orderId } of invoices) {
    equal(invoices.filter((one) => one.orderId === orderId && !one.isVoid).length, 1, `not paid once: ${orderId}`);
  }
}

async function checkStock(device, { received }) {
  const [orders, pages] = await Promise.all([device.table('orders'), device.table('stockPages')]);
  for (const sku of NEVER_COUNTED) {
    const gone = sum(orders, ({ terms, facts }) => {
      const has = (code) => facts.some((fact) => fact.code === code);
      if (has('cancelled') && !has('invoiced')) return 0;
      const done = facts.filter(({ code }) => code === 'refunded').map(({ refundId }) => refundId);
      const back = facts
        .filter(({ refund }) => refund?.restock && done.includes(refund.id))
        .flatMap(({ refund }) => refund.lines);
      return sum(terms.stock, ({ sku: taken, line, quantity }) => {
        const kept = terms.quote.lines[line].quantity - sum(back, (one) => (one.line === line ? one.quantity : 0));
        return taken === sku ? Math.round(quantity * 1000) * Math.max(0, kept) : 0;
      });
    });
    const [, onHand, reserved] = pages.flatMap(({ balances }) => balances).find(([stored]) => stored === sku);
    const came = sum([...received.values()], (movement) => (movement.sku === sku ? movement.quantity * 1000 : 0));
    equal(Math.round((onHand - reserved) * 1000), came - gone, `wrong stock: ${sku}`);
  }
}

async function checkTakings(device) {
  const orders = await device.table('orders');
  const invoiced = sum(orders, ({ terms, facts }) =>
    facts.some(({ code }) => code === 'invoiced') ? cents(terms.quote.total) : 0,
  );
  const totals = (await device.table('summaries'))
    .flatMap(({ tallies }) => tallies)
    .filter(([, key]) => key === 'total');
  equal(
    sum(totals, (tally) => Number(tally[4])),
    invoiced,
    'wrong takings',
  );
}

async function checkExchanges(device) {
  const orders = await device.table('orders');
  const paid = orders.filter(({ terms, facts }) => terms.exchange && facts.some(({ code }) => code === 'invoiced'));
  const credited = orders.flatMap(({ facts }) => facts.flatMap(({ refund }) => refund?.exchangedFor ?? []));
  same(credited.sort(), paid.map(({ id }) => id).sort(), 'half an exchange');
}

/** The actions put a customer's id in their phone number, street and gifts. */
async function checkErased(device, { erased }) {
  const stored = JSON.stringify(await device.dump());
  for (const id of erased) {
    for (const trace of [`tel ${id} `, ` ${id} Street`, `gift for ${id} `]) {
      ok(!stored.includes(trace), `an erased customer is remembered: "${trace}" on ${device.name}`);
    }
  }
}

/** Asks what the pages ask. None of it may throw. */
export async function openEveryPage({ shop }) {
  const { store } = shop.context;
  await new Reports(await shop.salesContext()).between('2026-01-01', '2028-12-31');
  await Promise.all([shop.search('a'), new Till(store).sale()]);
  for (const product of await shop.products()) await new StockDesk(store).card(product.sku);
  JSON.stringify(await shop.orders());
  const customers = new CustomerDesk(store);
  for (const { id } of await customers.search('', {})) JSON.stringify(await customers.file(id));
}
