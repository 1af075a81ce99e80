import { deepStrictEqual, ok } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { giveCustomer, items, stock } from '../support/shops.ts';
import { checkInvariants } from './invariants.ts';
import { BUYERS, cents, CODES, GOODS, Model, OPENING, text } from './model.ts';
import { aDay, OPERATIONS_A_DAY, perform, pricesSetBy } from './operations.ts';
import { ordersIn } from './raw-orders.ts';
import { World } from './world.ts';

async function openForTheDay(world, model) {
  const shop = world.openTab();
  await shop.updateSettings({ simulatedPayments: true, taxShipping: model.taxShipping });
  const types = { EBOOK: 'digital', CLUB: 'subscription' };
  await stock(shop, [
    ...Object.entries(model.prices).map(([sku, amount]) => ({
      sku,
      type: types[sku] ?? 'physical',
      price: text(amount),
      stock: OPENING.stock[sku],
    })),
    ...['SET', 'KIT'].map((sku) => ({ sku, type: 'bundle', bundleItems: items(GOODS[sku].parts) })),
  ]);
  for (const [code, { cents: amount, percent, maxUses }] of Object.entries(CODES)) {
    await shop.addDiscount({
      code,
      maxUses,
      ...(percent ? { percentage: String(percent) } : { amount: text(amount) }),
    });
  }
  for (const email of BUYERS) await giveCustomer(shop, { email, credit: text(OPENING.credit), points: OPENING.points });
}

/** Every price list that some of the edits, applied whole and in any order, can make. */
function priceListsFrom(prices, edits) {
  return [
    prices,
    ...edits.flatMap((edit) =>
      priceListsFrom(
        { ...prices, ...edit },
        edits.filter((other) => other !== edit),
      ),
    ),
  ];
}

async function playRound(world, model, { hours, work }) {
  world.clock.set(world.clock().getTime() + hours * 3_600_000);
  const possible = priceListsFrom(
    model.prices,
    work.flatMap(({ action }) => pricesSetBy(action) ?? []),
  );
  await Promise.all(work.map(({ tab, action }) => perform(world.openTab(tab), action, model)));

  for (const sale of model.sales.values()) {
    if (sale.isFresh) sale.priceLists.push(...possible);
    sale.isFresh = false;
  }
  const stored = (await world.table('catalogPages')).flatMap(({ products }) => products.map(({ data }) => data));
  const priced = stored
    .filter(({ price }) => price)
    .map(({ sku, price }) => [sku, cents({ amount: Number(price).toFixed(2) })]);
  model.prices = Object.fromEntries(priced);
  ok(
    possible.some((prices) => isDeepStrictEqual(prices, model.prices)),
    'half an import',
  );
}

/** Plays random shop days, and throws at the first broken promise. Returns how much happened. */
export async function simulate({ operations, seed, trustAudit = true }) {
  const tally = {
    operations: 0,
    faults: 0,
    invoices: 0,
    refunds: 0,
    renewals: 0,
    tillSales: 0,
    handedBack: 0,
    refundsOneWay: 0,
    checks: 0,
  };
  const property = fc.asyncProperty(fc.noBias(aDay), fc.boolean(), async (rounds, taxShipping) => {
    const [world, model] = [new World(), Object.assign(new Model(), { taxShipping })];
    await openForTheDay(world, model);
    for (const round of rounds) {
      await playRound(world, model, round);
      // Without a recovery, the next round meets whatever this one left half done.
      if (!round.recovers && round !== rounds.at(-1)) continue;
      await new Promise(setImmediate); // Tabs that are still alive finish sending their notifications.
      const reopened = world.openTab();
      await reopened.catchUp();
      await checkInvariants(world, model);
      if (trustAudit) deepStrictEqual(await reopened.audit(), { problems: [] });
      tally.checks += 1;
    }
    const orders = (await ordersIn(world)).filter(({ invoice }) => invoice);
    tally.operations += OPERATIONS_A_DAY;
    tally.faults += world.faultsStruck;
    tally.invoices += orders.length;
    tally.refunds += orders.flatMap(({ refunds }) => refunds).length;
    tally.tillSales += orders.filter(({ channel }) => channel === 'till').length;
    tally.handedBack += (await world.table('tillDays')).flatMap(({ state }) => state.handedBack ?? []).length;
    tally.refundsOneWay += orders
      .flatMap(({ refunds }) => refunds)
      .filter(({ parts }) => parts.some((part) => !part.paymentKey)).length;
    tally.renewals += orders.filter(({ channel }) => channel === 'renewal').length;
  });
  await playDays(property, seed, Math.ceil(operations / OPERATIONS_A_DAY));
  return tally;
}

export async function playDays(property, seed, numRuns) {
  const outcome = await fc.check(property, { seed, numRuns, endOnFailure: true });
  if (outcome.failed) {
    throw new Error(`${outcome.errorInstance.message} (seed ${seed}, day ${outcome.numRuns})`, {
      cause: outcome.errorInstance,
    });
  }
}
