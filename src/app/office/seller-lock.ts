import { plainDigits } from '../../domain/money/typed-amount.ts';
import type { Instant } from '../../domain/shared/calendar.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import { Observable } from '../../domain/shared/observable.ts';
import { STAFFING } from '../people/served-by.ts';
import { OWNERS_PIN, PIN, type PinHash, type StoredPin } from '../pin.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import { NotSaved, type Books, type Store } from '../ports/store.ts';
import { THIS_DEVICE } from '../sharing/this-device.ts';

export type LockState = 'no-pin' | 'locked' | 'unlocked';

const FREE_GUESSES = 5;
const FIRST_WAIT_SECONDS = 30;
const LONGEST_WAIT_SECONDS = 900;

export interface Guesses {
  readonly count: number;
  readonly lastAt?: Instant;
}

/** Kept in the books, so that neither a reload nor a second tab brings fresh guesses. */
const GUESSES: DocumentKey<Guesses> = { id: 'pin-guesses', initial: { count: 0 } };

/** Holds the count while the books cannot be written. The seller must get in on a full disk, to make a backup. */
export interface SpareCount {
  guesses?: Guesses;
}

/** Whether the seller has proved, in this tab, that they are the one holding the device. It starts locked. */
export class SellerLock extends Observable {
  readonly #store: Store;
  readonly #hash: PinHash;
  readonly #spare: SpareCount;
  #unlockedTurn: string | undefined;

  constructor(store: Store, hash: PinHash, spare: SpareCount = {}) {
    super();
    this.#store = store;
    this.#hash = hash;
    this.#spare = spare;
  }

  async state(): Promise<LockState> {
    const stored = await this.#store.read((books) => books.documents.get(PIN));
    if (!stored) return 'no-pin';
    return stored.turn === this.#unlockedTurn ? 'unlocked' : 'locked';
  }

  /** Checks the PIN for one action, and leaves the back office locked. */
  async approve(pin: string): Promise<void> {
    await this.#check(pin);
    await this.#forgetGuesses();
  }

  async unlock(pin: string): Promise<void> {
    this.#unlockedTurn = (await this.#check(pin)).turn;
    await this.#forgetGuesses();
    this.changed();
  }

  lockThisTab(): void {
    this.#unlockedTurn = undefined;
    this.changed();
  }

  /** For handing the device to a customer, who must not reach the till either. */
  lockEveryTab(): Promise<void> {
    return this.#lock({ isWithHelper: false });
  }

  /** Locks the back office in every tab, and leaves the till open. */
  async handToHelper(): Promise<void> {
    if ((await this.state()) === 'no-pin') throw new NotAllowed('Set a PIN first: it is what keeps a helper out.');
    await this.#refuseWhileLocked();
    await this.#lock({ isWithHelper: true });
  }

  /** The till is behind the PIN again. */
  async takeBackFromHelper(): Promise<void> {
    await this.#refuseWhileLocked();
    await this.#store.change((books) => setHelper(books, false));
  }

  async setPin(typedPin: string, repeatedPin: string): Promise<void> {
    const pin = plainDigits(typedPin);
    if (!/^\d{4,12}$/.test(pin)) throw new InvalidValue('pin', 'A PIN is 4 to 12 digits.');
    if (pin !== plainDigits(repeatedPin)) throw new InvalidValue('repeatedPin', 'The two PINs are not the same.');
    await this.#refuseWhileLocked();
    const salt = await this.#store.read((books) => books.now.newId());
    const hash = await this.#hash(pin, salt);
    const turn = (this.#unlockedTurn ??= salt);
    await this.#store.change((books) => savePin(books, { salt, hash, turn }));
  }

  async removePin(): Promise<void> {
    await this.#refuseWhileLocked();
    await this.#store.change((books) => savePin(books, null));
    this.#unlockedTurn = undefined;
  }

  #lock({ isWithHelper }: { isWithHelper: boolean }): Promise<void> {
    this.lockThisTab();
    return this.#store.change(async (books) => {
      const stored = await books.documents.get(PIN);
      if (stored) books.documents.set(PIN, { ...stored, turn: books.now.newId() });
      await setHelper(books, isWithHelper);
    });
  }

  async #check(pin: string): Promise<StoredPin> {
    if (!pin) throw new InvalidValue('pin', 'Enter the PIN.');
    const stored = await this.#store.read((books) => books.documents.get(PIN));
    if (!stored) throw new NotAllowed('This shop has no PIN.');
    const wait = await this.#countGuess();
    if (wait > 0) throw new InvalidValue('pin', `Too many wrong tries. Wait ${spoken(wait)}.`);
    if ((await this.#hash(plainDigits(pin), stored.salt)) !== stored.hash)
      throw new InvalidValue('pin', 'That is not the PIN.');
    return stored;
  }

  /** Counts a guess before it is checked, or else says how many seconds there are still to wait. */
  async #countGuess(): Promise<number> {
    let wait = 0;
    await this.#changeGuesses(({ count, lastAt }, now) => {
      // A clock that was put back must not lengthen the wait.
      const since = lastAt && lastAt < now ? lastAt : now;
      wait = Math.ceil(secondsToWait(count) - (Date.parse(now) - Date.parse(since)) / 1000);
      return wait > 0 ? { count, lastAt: since } : { count: count + 1, lastAt: now };
    });
    return wait;
  }

  #forgetGuesses(): Promise<void> {
    return this.#changeGuesses(() => GUESSES.initial);
  }

  async #changeGuesses(change: (guesses: Guesses, now: Instant) => Guesses): Promise<void> {
    const changed = async ({ documents, now }: Books): Promise<Guesses> =>
      change(this.#spare.guesses ?? (await documents.get(GUESSES)), now.at);
    try {
      await this.#store.change(async (books) => books.documents.set(GUESSES, await changed(books)));
      this.#spare.guesses = undefined;
    } catch (error) {
      if (!(error instanceof NotSaved)) throw error;
      this.#spare.guesses = await this.#store.read(changed);
    }
  }

  async #refuseWhileLocked(): Promise<void> {
    if ((await this.state()) === 'locked') throw new NotAllowed('Enter the present PIN first.');
  }
}

async function savePin({ documents }: Books, pin: StoredPin | null): Promise<void> {
  documents.set(PIN, pin);
  if (await documents.get(THIS_DEVICE)) documents.set(OWNERS_PIN, { salt: pin?.salt ?? '', hash: pin?.hash ?? '' });
}

async function setHelper({ documents }: Books, isWithHelper: boolean): Promise<void> {
  const staffing = await documents.get(STAFFING);
  if (staffing.isWithHelper !== isWithHelper) documents.set(STAFFING, { ...staffing, isWithHelper });
}

function secondsToWait(guesses: number): number {
  if (guesses < FREE_GUESSES) return 0;
  return Math.min(FIRST_WAIT_SECONDS * 2 ** (guesses - FREE_GUESSES), LONGEST_WAIT_SECONDS);
}

const spoken = (seconds: number): string =>
  seconds > 60 ? `${Math.ceil(seconds / 60)} minutes` : `${seconds} ${seconds === 1 ? 'second' : 'seconds'}`;
