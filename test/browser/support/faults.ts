/**
 * Runs in the page before the app. It gives `window.faults`, which can interfere with the real IndexedDB at the nth
 * writing transaction from now.
 */
export function installFaults() {
  const begin = IDBDatabase.prototype.transaction;
  let plan;
  const STRIKES = {
    /** Its writes are made but never committed, as when the tab is frozen on its way to being closed. */
    hang(transaction) {
      transaction.commit = () => undefined;
      const keepAlive = () => (transaction.objectStore('meta').get('settings').onsuccess = keepAlive);
      keepAlive();
    },
    /** The connection goes away under a running transaction. */
    drop(transaction) {
      transaction.objectStore('meta').get('settings').onsuccess = () => {
        transaction.abort();
        transaction.db.close();
      };
    },
  };
  IDBDatabase.prototype.transaction = function (tables, mode, options) {
    const transaction = begin.call(this, tables, mode, options);
    window.faults.connection = this;
    if (mode !== 'readwrite') return transaction;
    window.faults.durabilities.push(transaction.durability);
    if (plan && --plan.countdown <= 0 && plan.times-- > 0) {
      STRIKES[plan.kind](transaction);
      window.faults.hasStruck = true;
    }
    return transaction;
  };
  window.faults = {
    durabilities: [],
    /** Lets one more transaction through first. */
    postpone: () => void (plan.countdown += 1),
    strike: (kind, countdown, times = 1) => void (plan = { kind, countdown, times }),
  };
}
