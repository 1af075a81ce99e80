import { NotAllowed, ShopError } from '../../../domain/shared/errors.ts';
import type { Unsubscribe } from '../../../domain/shared/observable.ts';
import { NeedsUpdate } from '../../ports/journal.ts';
import { ServerTrouble, type SharingParts } from '../ports.ts';
import { followOwnersPin, membershipIn, note, SERVER_PROBLEM, type Membership } from '../records.ts';
import { ServerDocuments } from './server-documents.ts';
import { ServerExchange } from './server-exchange.ts';

/** Sales and large things each have a lock, so that tabs take turns, and a sale never waits for a whole photo album. */
const SALES = 'sync-sales';
const LARGE = 'sync-large';

const DAMAGE =
  'A document on the server was altered or damaged. It was left out, and the device that has it will send it again.';

/** Runs the steps of a `ServerExchange` in their order, and notes for every tab whether they worked. */
export class ServerSync {
  readonly #parts: SharingParts;
  #current: { readonly membership: string; readonly exchange: ServerExchange } | undefined;

  constructor(parts: SharingParts) {
    this.#parts = parts;
  }

  /** Resolves once this device and the server hold the same. */
  async sync(): Promise<void> {
    const exchange = await this.exchange();
    const damageBefore = exchange.damageMet;
    await this.connect();
    await this.carryLarge({ isThorough: true });
    await this.send();
    if (exchange.damageMet > damageBefore) throw new ServerTrouble(DAMAGE);
    if (exchange.hasMetNewer || (await this.#parts.journal.status()).needsUpdate) throw new NeedsUpdate();
  }

  /** Exchanges sales with a server of which nothing is assumed: it may have been wiped since it was last reached. */
  connect(): Promise<void> {
    return this.#holding(SALES, async (exchange) => {
      await this.applyWaiting();
      await exchange.documents.claim();
      await exchange.receiveSales();
      await exchange.sendSales();
      await note(this.#parts.store, SERVER_PROBLEM, exchange.hasMetNewer ? new NeedsUpdate().message : '');
    });
  }

  /** Tries again the entries that could not be applied when they came, by file or by server. */
  async applyWaiting(): Promise<void> {
    const { journal, store } = this.#parts;
    if ((await journal.takeIn([])).applied > 0) await followOwnersPin(store);
  }

  /** Calls `onNews` when the server has something that this device has not. */
  watch(onNews: () => void, onFailure: () => void): Promise<Unsubscribe> {
    return this.#holding(SALES, ({ documents }) => documents.watch(onNews, onFailure));
  }

  receive(): Promise<void> {
    return this.#holding(SALES, async (exchange) => {
      const damageBefore = exchange.damageMet;
      await exchange.receiveSales();
      if (exchange.damageMet > damageBefore) await exchange.sendSales();
    });
  }

  send(): Promise<void> {
    return this.#holding(SALES, (exchange) => exchange.sendSales({ onlyIfAny: true }));
  }

  /** Snapshots, imports and photos. A thorough pass also lists the server's pieces, to find what has been lost. */
  carryLarge({ isThorough = false } = {}): Promise<void> {
    const push = (): Promise<void> => this.#holding(SALES, (exchange) => exchange.sendSales());
    return this.#holding(LARGE, async (exchange) => {
      const damageBefore = exchange.damageMet;
      if (isThorough) await exchange.dropUnusable();
      await exchange.receiveLargeEntries();
      await exchange.receiveSnapshots();
      if ((await exchange.sendLarge()) || isThorough) await push();
      if ([await exchange.dropCovered(), await exchange.dropOutdatedAssets()].includes(true)) {
        await push();
        await exchange.dropUnusable();
      }
      await exchange.sendAssets(push);
      await exchange.receiveAssets();
      if (exchange.damageMet > damageBefore) await push();
    });
  }

  /** Takes in all that a server has, with a password that is not stored yet. */
  takeInWith(membership: Membership): Promise<void> {
    return this.whileIdle(async () => {
      const exchange = this.exchangeWith(membership, (await this.#parts.journal.member())!.id);
      await exchange.documents.checkOwner();
      await exchange.receiveSales();
      await exchange.receiveLargeEntries();
      await exchange.receiveSnapshots();
      await exchange.receiveAssets();
      if (exchange.hasMetNewer) throw new NeedsUpdate();
    });
  }

  /** Runs work while no tab is talking to the server. */
  whileIdle<Result>(work: () => Promise<Result>): Promise<Result> {
    const { locks } = this.#parts;
    return locks.hold(LARGE, () => locks.hold(SALES, work));
  }

  /** It is made anew when the server, its password or the key has changed. */
  async exchange(): Promise<ServerExchange> {
    const { store } = this.#parts;
    const [membership, member] = await store.read(async (books) => [await membershipIn(books), books.member] as const);
    if (this.#current?.membership !== JSON.stringify(membership)) {
      this.#current = { membership: JSON.stringify(membership), exchange: this.exchangeWith(membership, member!.id) };
    }
    return this.#current.exchange;
  }

  exchangeWith({ server, ...membership }: Membership, deviceId: string): ServerExchange {
    if (!server) throw new NotAllowed('This shop has no server. Send its changes as a file, or set a server up.');
    const letSalesPass = (): Promise<void> => this.#parts.locks.hold(SALES, () => Promise.resolve());
    const documents = new ServerDocuments(this.#parts, { ...membership, server }, deviceId, letSalesPass);
    return new ServerExchange(this.#parts, documents);
  }

  async #holding<Result>(lock: string, work: (exchange: ServerExchange) => Promise<Result>): Promise<Result> {
    const { locks, store } = this.#parts;
    try {
      return await locks.hold(lock, async () => work(await this.exchange()));
    } catch (error) {
      const problem = error instanceof ShopError ? error.message : `Something went wrong: ${String(error)}`;
      // On a full disk even this cannot be noted. The error itself still goes to whoever asked.
      if (!(error instanceof NotAllowed)) await note(store, SERVER_PROBLEM, problem).catch(() => undefined);
      throw error;
    }
  }
}
