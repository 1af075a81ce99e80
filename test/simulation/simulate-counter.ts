import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { stock } from '../support/shops.ts';
import { checkCounter } from './counter-invariants.ts';
import { CASH_STEP, EXTRAS, MENU } from './counter-model.ts';
import { aDayAtTheCounter, COUNTER_ACTIONS, ROUNDS_A_DAY } from './counter-operations.ts';
import { text } from './model.ts';
import { perform } from './operations.ts';
import { ordersIn } from './raw-orders.ts';
import { playDays } from './simulate.ts';
import { World } from './world.ts';

const OPERATIONS_A_DAY = ROUNDS_A_DAY * 3;

async function openTheCounter(shop) {
  await shop.updateSettings({ simulatedPayments: true, pricesIncludeTax: true, cashRounding: text(CASH_STEP) });
  const choices = Object.entries(EXTRAS).map(([name, amount]) => ({ name, price: text(amount) }));
  await shop.addModifierSet({ name: 'Extras', choices });
  const goods = Object.entries(MENU).map(([sku, { cents, rate, cost, ...data }]) => {
    return { ...data, sku, price: text(cents), taxRate: String(rate), cost: cost && text(cost) };
  });
  await stock(shop, goods);
}

/** Plays random days of modifiers, weighings, tips, rounded cash and exchanges. Returns how much happened. */
export async function simulateCounter({ operations, seed, trustAudit = true }) {
  const tally = { operations: 0, faults: 0, invoices: 0, tips: 0, rounded: 0, exchanges: 0, moneyBack: 0, refunds: 0 };
  const property = fc.asyncProperty(fc.noBias(aDayAtTheCounter), async (rounds) => {
    const [world, sales] = [new World(), new Map()];
    await openTheCounter(world.openTab());
    for (const round of rounds) {
      await Promise.all(
        round.work.map(({ tab, action }) => perform(world.openTab(tab), action, sales, COUNTER_ACTIONS)),
      );
      if (!round.recovers && round !== rounds.at(-1)) continue;
      await new Promise(setImmediate);
      const reopened = world.openTab();
      await reopened.catchUp();
      await checkCounter(world, sales);
      if (trustAudit) deepStrictEqual(await reopened.audit(), { problems: [] });
    }
    const orders = (await ordersIn(world)).filter(({ invoice }) => invoice);
    const count = (isCounted) => orders.filter(isCounted).length;
    tally.operations += OPERATIONS_A_DAY;
    tally.faults += world.faultsStruck;
    tally.invoices += orders.length;
    tally.tips += count(({ tip }) => tip);
    tally.rounded += count(({ payments }) => payments.some(({ beforeRounding }) => beforeRounding));
    tally.exchanges += count(({ exchange }) => exchange);
    tally.moneyBack += count(({ exchange }) => exchange?.refund.parts.some(({ method }) => method !== 'exchange'));
    tally.refunds += orders.flatMap(({ refunds }) => refunds).filter(({ exchangedFor }) => !exchangedFor).length;
  });
  await playDays(property, seed, Math.ceil(operations / OPERATIONS_A_DAY));
  return tally;
}
