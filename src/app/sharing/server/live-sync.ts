import type { Unsubscribe } from '../../../domain/shared/observable.ts';
import type { RowSet } from '../../ports/row-set.ts';
import type { SharingParts } from '../ports.ts';
import { MEMBERSHIP } from '../records.ts';
import type { ServerSync } from './server-sync.ts';

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15_000;
/** Large things wait this long after a change, so that a sale has the device and the network to itself. */
const LARGE_DELAY_MS = 500;

/** Runs `work` one at a time. Asked while it is running, it runs once more afterwards. */
function coalesced(work: () => Promise<void>): () => void {
  let [isRunning, isWanted] = [false, false];
  async function run(): Promise<void> {
    isRunning = true;
    while (isWanted) {
      isWanted = false;
      await work();
    }
    isRunning = false;
  }
  return () => {
    isWanted = true;
    if (!isRunning) void run();
  };
}

/**
 * Keeps a device in step with its server, with no tap. Nothing waits for it, least of all a sale.
 * One tab leads: it alone listens to the server, because a browser allows only a few connections to a host.
 * Only a tab that is in view can lead, because a phone freezes the others, and a frozen tab keeps its locks.
 */
export class LiveSync {
  readonly #parts: SharingParts;
  readonly #sync: ServerSync;
  #isInView = false;
  #isInLine = false;
  /** Set while this tab leads. */
  #resign: (() => void) | undefined;
  /** Set while it is connected. */
  #stopWatching: Unsubscribe | undefined;
  #hasNews = false;
  #needsThoroughPass = false;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #largeDelay: ReturnType<typeof setTimeout> | undefined;
  #retryMs = FIRST_RETRY_MS;
  readonly #carrySales = coalesced(() => this.#salesPass().catch(() => this.#failed()));
  readonly #carryLarge = coalesced(() => this.#largePass().catch(() => this.#failed()));

  constructor(parts: SharingParts, sync: ServerSync) {
    this.#parts = parts;
    this.#sync = sync;
  }

  /** Follows the shop's commits until the returned function is called. */
  start(): Unsubscribe {
    // The app may just have been updated. A failure leaves the entries waiting for the next try.
    this.#sync.applyWaiting().catch(() => undefined);
    const unsubscribe = this.#parts.store.changes.subscribe(({ written }) => this.#committed(written));
    return () => {
      unsubscribe();
      this.setInView(false);
    };
  }

  setInView(isInView: boolean): void {
    this.#isInView = isInView;
    if (isInView) void this.#lead();
    else this.#resign?.();
  }

  /** For when the network has come back, or changed. */
  reconnect(): void {
    this.#disconnect();
    this.#carrySales();
  }

  async #lead(): Promise<void> {
    if (this.#isInLine) return;
    this.#isInLine = true;
    while (this.#isInView) {
      await this.#parts.locks.hold('sync-leader', async () => {
        if (!this.#isInView) return;
        await new Promise<void>((resign) => {
          this.#resign = resign;
          this.#carrySales();
        });
        this.#resign = undefined;
        this.#disconnect();
      });
    }
    this.#isInLine = false;
  }

  #committed(written: RowSet): void {
    const documents = written.byTable.get('documents');
    if (documents === 'all' || documents?.has(MEMBERSHIP.id)) this.reconnect();
    else if (written.hasTable('journal') || written.hasTable('assets')) this.#carrySales();
  }

  async #salesPass(): Promise<void> {
    if (!(await this.#parts.store.read(({ documents }) => documents.get(MEMBERSHIP)))?.server) return;
    // A tab that is out of view still sends what it did last, since no other tab may be open.
    if (!this.#resign) return this.#sync.send();
    if (this.#stopWatching) await this.#sync.send();
    else await this.#connect();
    if (this.#hasNews) {
      this.#hasNews = false;
      await this.#sync.receive();
      await this.#sync.send();
    }
    this.#largeDelay ??= setTimeout(() => {
      this.#largeDelay = undefined;
      this.#carryLarge();
    }, LARGE_DELAY_MS);
  }

  /** Listening starts first, so that nothing can arrive unheard between the two. */
  async #connect(): Promise<void> {
    this.#disconnect();
    const stopWatching = await this.#sync.watch(
      () => {
        this.#hasNews = true;
        this.#carrySales();
      },
      () => this.#failed(),
    );
    if (!this.#resign) return stopWatching();
    this.#stopWatching = stopWatching;
    await this.#sync.connect();
    this.#needsThoroughPass = true;
  }

  async #largePass(): Promise<void> {
    if (!this.#stopWatching) return;
    const isThorough = this.#needsThoroughPass;
    this.#needsThoroughPass = false;
    await this.#sync.carryLarge({ isThorough });
    this.#retryMs = FIRST_RETRY_MS;
  }

  #failed(): void {
    if (!this.#resign || this.#retry) return;
    this.#disconnect();
    this.#retry = setTimeout(() => this.reconnect(), this.#retryMs);
    this.#retryMs = Math.min(this.#retryMs * 2, LONGEST_RETRY_MS);
  }

  #disconnect(): void {
    this.#stopWatching?.();
    clearTimeout(this.#retry);
    clearTimeout(this.#largeDelay);
    this.#stopWatching = this.#retry = this.#largeDelay = undefined;
  }
}
