import { ALL_TABLES } from '../../../src/storage/row-store.ts';
import { World } from '../world.ts';

/** One device of a shared shop. Its ids are seeded, and no other device gives the same. */
export class Device extends World {
  #ids = 0;
  shop;

  constructor(
    readonly name,
    parts = {},
  ) {
    super();
    const newId = () => `${String((++this.#ids * 7919) % 1000003).padStart(7, '0')}${name.toUpperCase()}`;
    this.parts = { ...parts, kind: 'own', newId };
    this.reopen();
  }

  reopen(options) {
    return (this.shop = this.openTab(options));
  }

  journal() {
    return this.shop.context.journal();
  }

  wait(minutes) {
    this.clock.set(this.clock().getTime() + minutes * 60_000);
  }

  read(work) {
    return this.shop.context.store.read(work);
  }

  async attention() {
    return (await this.journal()).attention();
  }

  /** Every row, as a copy of the browser's profile would have them. */
  dump() {
    return Promise.all(ALL_TABLES.map(async (table) => [table, await this.table(table)]));
  }

  load(dump) {
    return this.rows.transact('write', async (rows) => {
      for (const [table, stored] of dump) await rows.clear(table).then(() => rows.put(table, stored));
    });
  }
}

export const overTheWire = (value) => JSON.parse(JSON.stringify(value));

/** Gives `to` all that `from` has and it lacks, with a snapshot first if entries alone cannot. */
export async function send(from, to) {
  const [sender, receiver] = await Promise.all([from.journal(), to.journal()]);
  const held = await receiver.held();
  const isBehind = Object.entries(await sender.forgotten()).some(([stream, n]) => n > (held[stream] ?? 0));
  const first = isBehind ? await receiver.takeSnapshot(await sender.snapshot()) : { applied: 0 };
  const { applied } = await receiver.takeIn(overTheWire(await sender.entriesAfter(await receiver.held())));
  return first.applied + applied;
}

/** Until nobody has anything new for anybody. Gives how many entries were applied. */
export async function meet(...devices) {
  let total = 0;
  for (let applied = 1; applied > 0; total += applied) {
    applied = 0;
    for (const from of devices) for (const to of devices) if (from !== to) applied += await send(from, to);
  }
  return total;
}

export async function join(main, name, letter = name.toUpperCase()) {
  const device = new Device(name, main.parts);
  device.clock.set(main.clock());
  const journal = await device.journal();
  await journal.begin({ id: name, letter });
  await journal.takeSnapshot(await (await main.journal()).snapshot());
  return device;
}
