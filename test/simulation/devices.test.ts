import { afterEach, expect, test, vi } from 'vitest';
import { StockMerge } from '../../src/storage/journal/shared-stock.ts';
import { StoredEntries } from '../../src/storage/journal/stored-entries.ts';
import { Meta } from '../../src/storage/meta.ts';
import { StoredSummaries } from '../../src/storage/repositories/stored-summaries.ts';
import { UnitOfWork } from '../../src/storage/unit-of-work.ts';
import { simulateDevices } from './devices/simulate.ts';

afterEach(() => vi.restoreAllMocks());

const DAYS = { operations: 900, seed: 7 };

test('three devices that part, crash and meet show the same shop', async () => {
  const tally = await simulateDevices(DAYS);
  const happenings = ['meetings', 'faults', 'entriesLost', 'snapshots', 'invoiced', 'exchanges', 'erased', 'repeated'];
  for (const name of happenings) expect(tally[name], name).toBeGreaterThan(0);
}, 240_000);

const plant = (owner, method, bug) => vi.spyOn(owner.prototype, method).mockImplementation(bug);
const { receive } = StoredEntries.prototype;
const { set } = Meta.prototype;

const BUGS = {
  'every device numbers from INV-000001': [
    'a number repeats',
    () => vi.spyOn(UnitOfWork.prototype, 'letter', 'get').mockReturnValue(undefined),
  ],
  'an entry that comes again counts as new': [
    'applied twice',
    () => plant(StoredEntries, 'newAmong', async (entries) => entries),
  ],
  'a later entry is taken to mean that the earlier ones came': [
    /a receipt is lost|wrong stock|the shops differ|cannot be finished/,
    () =>
      plant(StoredEntries, 'receive', async function (entries, options) {
        await receive.call(this, entries, options);
        for (const { stream, n } of entries) await this.cover({ [stream]: n });
      }),
  ],
  'stamps follow the device’s own clock': [
    /the last edit is lost|the shops differ|wrong stock|a receipt is lost/,
    () =>
      plant(Meta, 'set', function (key, value) {
        if (key !== 'logicalClock') set.call(this, key, value);
      }),
  ],
  'what is set aside keeps its stock': ['wrong stock', () => plant(StockMerge, 'withdraw', () => undefined)],
  'what is set aside stays in the reports': [
    /wrong takings|the shops differ: reports/,
    () => plant(StoredSummaries, 'takeFrom', async () => undefined),
  ],
  'erasing leaves the journal alone': [
    'an erased customer is remembered',
    () => plant(StoredEntries, 'erase', async () => undefined),
  ],
};

test.each(Object.keys(BUGS))(
  'a planted bug is caught without the audit: %s',
  async (name) => {
    const [brokenPromise, plantBug] = BUGS[name];
    plantBug();
    await expect(simulateDevices({ ...DAYS, trustAudit: false })).rejects.toThrow(brokenPromise);
  },
  240_000,
);
