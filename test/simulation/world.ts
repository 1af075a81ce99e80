import { LocalLocks } from '../../src/adapters/locks.ts';
import { NotSaved } from '../../src/app/ports/store.ts';
import { assembleShop } from '../../src/composition/assemble-shop.ts';
import { assembleTransfer } from '../../src/composition/transfer.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { testClock } from '../support/shops.ts';

export class TabClosed extends Error {
  name = 'TabClosed';
}

/** One device: a database, its locks and its clock, shared by every tab. */
export class World {
  rows = new MemoryRowStore();
  locks = new LocalLocks();
  clock = testClock('2026-01-31T09:00:00Z');
  faultsStruck = 0;
  /** What each tab's shop has in place of the usual parts. */
  parts = {};
  #ids = 0;

  /**
   * Opens a tab. `pauses` delay its transactions in turn, which is what interleaves tabs.
   * `fault` strikes its nth transaction, the gateway's included: `fail` rolls that one back, `crash-before` rolls it
   * back and ends the tab, and `crash-after` ends the tab once it has committed.
   */
  openTab({ pauses = [0], fault, gateway = 'none', hasLocks = true } = {}) {
    let [count, isDead] = [0, false];
    const transact = async (mode, work) => {
      const turn = count++;
      for (let i = 0; i < pauses[turn % pauses.length]; i += 1) await this.rows.transact('read', async () => undefined);
      if (isDead) throw new TabClosed();
      if (fault?.at !== turn) return this.rows.transact(mode, work);

      this.faultsStruck += 1;
      isDead = fault.kind !== 'fail';
      await this.rows.transact(mode, async (rows) => {
        await work(rows);
        if (fault.kind !== 'crash-after') throw isDead ? new TabClosed() : new NotSaved('The disk is full.');
      });
      throw new TabClosed();
    };
    const shop = assembleShop({
      kind: 'demo',
      rowStore: { transact, onCommit() {}, close() {} },
      clock: this.clock,
      locks: hasLocks ? this.locks : new LocalLocks(),
      newId: () => String(++this.#ids).padStart(6, '0'),
      transfer: async (context) => assembleTransfer(context),
      ...this.parts,
    });
    shop.context.faults.gateway = gateway;
    return shop;
  }

  /** The raw rows of a table, read past every mapper and domain class. */
  table(name) {
    return this.rows.transact('read', (rows) => rows.all(name));
  }
}
