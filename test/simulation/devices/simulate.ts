import { deepStrictEqual, strictEqual } from 'node:assert';
import fc from 'fast-check';
import { NotSaved } from '../../../src/app/ports/store.ts';
import { giveCustomer, items, stock } from '../../support/shops.ts';
import { CASH_STEP, EXTRAS, MENU } from '../counter-model.ts';
import { aDayAtTheCounter, COUNTER_ACTIONS } from '../counter-operations.ts';
import { BUYERS, CODES, GOODS, Model, OPENING, text } from '../model.ts';
import { aDay, perform } from '../operations.ts';
import { playDays } from '../simulate.ts';
import { TabClosed } from '../world.ts';
import { Device, join, meet, overTheWire, send } from './device.ts';
import { checkMeeting, openEveryPage, papersOn } from './invariants.ts';
import { ACTIONS_APART, aDayApart, ROUNDS } from './operations.ts';

/** In each round, each of three devices does one thing from each of three kinds of day. */
export const OPERATIONS_A_DAY = ROUNDS * 9;

const FAULTS = ['fail', 'crash-before', 'crash-after'];

async function openTheShop(shop) {
  await shop.updateSettings({ simulatedPayments: true, cashRounding: text(CASH_STEP) });
  const choices = Object.entries(EXTRAS).map(([name, amount]) => ({ name, price: text(amount) }));
  await shop.addModifierSet({ name: 'Extras', choices });
  const types = { EBOOK: 'digital', CLUB: 'subscription' };
  await stock(shop, [
    ...Object.entries(new Model().prices).map(([sku, amount]) => {
      return { sku, type: types[sku] ?? 'physical', price: text(amount), stock: OPENING.stock[sku] };
    }),
    ...['SET', 'KIT'].map((sku) => ({ sku, type: 'bundle', bundleItems: items(GOODS[sku].parts) })),
    ...Object.entries(MENU).map(([sku, { cents, rate, cost, ...data }]) => {
      return { ...data, sku, price: text(cents), taxRate: String(rate), cost: cost && text(cost) };
    }),
    { sku: 'JAR', price: '2.00', stock: 2 },
  ]);
  for (const [code, { cents, percent, maxUses }] of Object.entries(CODES)) {
    await shop.addDiscount({ code, maxUses, ...(percent ? { percentage: String(percent) } : { amount: text(cents) }) });
  }
  for (const email of BUYERS) await giveCustomer(shop, { email, credit: text(OPENING.credit), points: OPENING.points });
}

class Market {
  /** What happened, noted from each device's raw rows before any merge could touch them. */
  log = { papers: new Map(), received: new Map(), erased: new Set(), meetings: 0 };
  tally = { faults: 0, entriesLost: 0, snapshots: 0 };
  #late = [];

  constructor(readonly devices) {}

  async noteWhatHappened() {
    for (const device of this.devices) {
      for (const [id, paper] of await papersOn(device)) if (!this.log.papers.has(id)) this.log.papers.set(id, paper);
      for (const movement of (await device.table('movements')).flatMap(({ movements }) => movements)) {
        if (movement.kind === 'received') this.log.received.set(movement.id, movement);
      }
    }
  }

  async deliver({ from, to, how, dice }) {
    const [sender, receiver] = [this.devices[from], this.devices[to]];
    if (sender === receiver) return;
    const journal = await sender.journal();
    if (how === 'snapshot') {
      await journal.forget((await journal.snapshot()).covers);
      this.tally.snapshots += 1;
    }
    if (how === 'crash') receiver.reopen({ fault: { kind: FAULTS[dice[0] % 3], at: dice[1] % 9 } });
    if (how === 'lossy' || how === 'late') {
      const entries = overTheWire(await journal.entriesAfter(await (await receiver.journal()).held()));
      const kept = entries.filter((_, at) => dice[at % dice.length] > 30);
      const shuffled = kept.map((entry, at) => [dice[(at * 3) % dice.length], entry]).sort(([a], [b]) => a - b);
      this.tally.entriesLost += entries.length - kept.length;
      this.#late.push([receiver, entries]);
      if (how === 'lossy') for (const [, entry] of shuffled) await (await receiver.journal()).takeIn([entry, entry]);
      return;
    }
    await send(sender, receiver).catch((error) => {
      if (!(error instanceof TabClosed || error instanceof NotSaved)) throw error;
    });
    receiver.reopen();
  }

  /** Each device finishes what it had begun. That may be news to the others, and their news may give it more to finish. */
  async meet() {
    for (let isQuiet = false; !isQuiet;) {
      await new Promise(setImmediate);
      for (const device of this.devices)
        await perform(device.reopen(), { kind: 'confirmDate' }, this.log, ACTIONS_APART);
      await this.noteWhatHappened();
      isQuiet = (await meet(...this.devices)) === 0;
    }
    for (const [receiver, entries] of this.#late.splice(0)) {
      strictEqual((await (await receiver.journal()).takeIn(entries)).applied, 0, 'an entry was applied twice');
    }
    this.log.meetings += 1;
  }
}

/** Whatever its clock says, a device that has seen every edit has the last word. */
async function checkLastWord(devices) {
  const slowest = devices.toSorted((a, b) => a.clock() - b.clock())[0];
  await slowest.shop.updateSettings({ name: 'Closed' });
  await meet(...devices);
  for (const { shop } of devices) strictEqual((await shop.settings()).name, 'Closed', 'the last edit is lost');
}

/** Plays random days on three devices, and throws at the first broken promise. Returns how much happened. */
export async function simulateDevices({ operations, seed, trustAudit = true }) {
  const tally = new Map();
  const count = (name, more = 1) => tally.set(name, (tally.get(name) ?? 0) + more);
  const days = [aDay, aDayAtTheCounter, aDayApart].map((day) => fc.noBias(day));

  const property = fc.asyncProperty(...days, async (inTheShop, atTheCounter, { skews, rounds }) => {
    const first = new Device('a');
    await openTheShop(first.shop);
    // Each kind of day makes its keys from the size of its list of sales, so the counter's starts further on.
    const unused = Array.from({ length: OPERATIONS_A_DAY }, (_, at) => [at, { request: { lines: [] } }]);
    const [model, sales] = [new Model(), new Map(unused)];
    // The first round comes before the shop is shared.
    for (const { tab, action } of inTheShop.at(-1).work) await perform(first.openTab(tab), action, model);
    await (await first.journal()).begin({ id: 'a' });
    const devices = [first, await join(first, 'b'), await join(first, 'c')];
    devices.forEach((device, at) => device.wait(skews[at]));
    const market = new Market(devices);

    for (const [at, { work, deliveries, meanwhile, allMeet }] of rounds.entries()) {
      for (const [place, device] of devices.entries()) {
        device.wait(Math.abs(inTheShop[at].hours) * 60 + 1);
        const jobs = [
          [inTheShop[at].work[place], model],
          [atTheCounter[at].work[place], sales, COUNTER_ACTIONS],
          [work[place], market.log, ACTIONS_APART],
        ];
        // Three tabs work at once, and a fourth may be taking in another device's entries.
        const sender = devices[meanwhile[place]];
        await Promise.all([
          ...jobs.map(([{ tab, action }, ...rest]) => perform(device.openTab(tab), action, ...rest)),
          sender && sender !== device && send(sender, device),
        ]);
      }
      await new Promise(setImmediate);
      await market.noteWhatHappened();
      for (const delivery of deliveries) await market.deliver(delivery);
      const isLast = at === ROUNDS - 1;
      if (trustAudit && deliveries.length > 0) {
        deepStrictEqual(await devices[deliveries[0].to].shop.audit(), { problems: [] });
      }
      if (!allMeet && !isLast) continue;

      await market.meet();
      const everyone = isLast ? [...devices, await join(devices[2], 'd')] : devices;
      await checkMeeting(everyone, market.log);
      for (const { shop } of trustAudit ? everyone : []) deepStrictEqual(await shop.audit(), { problems: [] });
      await openEveryPage(devices[at % 3]);
      count('meetings');
      for (const { kind } of await first.attention()) count(kind);
    }
    await checkLastWord(devices);

    count('operations', OPERATIONS_A_DAY);
    for (const [name, times] of Object.entries(market.tally)) count(name, times);
    for (const device of devices) count('faults', device.faultsStruck);
    for (const { code, isVoid } of (await papersOn(first)).values()) count(isVoid ? 'void' : code);
    count('erased', market.log.erased.size);
    count('exchanges', (await first.shop.orders()).filter(({ terms, invoice }) => terms.exchange && invoice).length);
  });
  await playDays(property, seed, Math.ceil(operations / OPERATIONS_A_DAY));
  return Object.fromEntries(tally);
}
