import { NotAllowed } from '../../domain/shared/errors.ts';
import { STAFFING } from '../people/served-by.ts';
import { OWNERS_PIN, PIN } from '../pin.ts';
import { NeedsUpdate } from '../ports/journal.ts';
import type { Books } from '../ports/store.ts';
import { FileRefused, readChanges, type Part } from './changes-file.ts';
import { FileExchange } from './file-exchange.ts';
import { refusal, type Invitation } from './invitation.ts';
import { ServerTrouble, type SharingParts } from './ports.ts';
import { deviceKey, MEMBERSHIP, type Membership } from './records.ts';
import { ServerSync } from './server/server-sync.ts';
import { THIS_DEVICE } from './this-device.ts';

/** The seller's own shop in this browser, which may not be the one that is open. */
export interface OwnShop {
  parts(): Promise<SharingParts>;
  /** Fills empty books, and then puts them in the own shop's place. If that fails, nothing has changed. */
  replace(fill: (empty: SharingParts) => Promise<void>, prepare: (books: Books) => Promise<void>): Promise<void>;
  open(route: string): void;
}

export class OwnShopInTheWay extends NotAllowed {
  override name = 'OwnShopInTheWay';

  constructor(readonly shopName: string) {
    super(`This browser has a shop of its own already, ${shopName}. Joining would take its place.`);
  }
}

/** Makes this browser's own shop a member of a shared one. */
export class Joining {
  readonly #own: OwnShop;
  readonly #isOwnOpen: boolean;

  constructor(own: OwnShop, isOwnOpen: boolean) {
    this.#own = own;
    this.#isOwnOpen = isOwnOpen;
  }

  async join(invitation: Invitation, file: unknown, { replacesOwnShop = false } = {}): Promise<void> {
    const parts = await this.#own.parts();
    const membership = await parts.store.read(({ documents }) => documents.get(MEMBERSHIP));
    if (membership) await this.#renew(parts, membership, invitation, file);
    else {
      await parts.store.read((books) => this.#refuseToReplace(books, replacesOwnShop));
      await this.#enter(parts, invitation, file);
    }
    this.#own.open(invitation.device.isForHelper ? '#/manage/till' : '#/manage');
  }

  /** A member takes only the key and the server from an invitation. It keeps its letter and its unsent sales. */
  async #renew(parts: SharingParts, present: Membership, invitation: Invitation, file: unknown): Promise<void> {
    const { shopId, proof, key, server } = invitation;
    if (shopId !== present.shopId) {
      throw refusal('This device belongs to another shared shop. Leave that one first, in Manage → Devices.');
    }
    if (proof !== present.proof) throw refusal('This invitation was not made by a device of this shop. Do not use it.');
    if (key.generation < present.key.generation)
      throw refusal('This invitation has the shop’s old key. Get a new one.');
    const membership = { shopId, proof, key, server: server ?? present.server };
    const changes = file === undefined ? [] : await readChanges(parts.ciphers, membership, file);
    // An earlier invitation must not replace a password that works with one that does not.
    if (server && JSON.stringify(server) !== JSON.stringify(present.server)) {
      await new ServerSync(parts).exchangeWith(membership, invitation.device.id).documents.checkOwner();
    }
    await parts.store.change(({ documents }) => documents.set(MEMBERSHIP, membership));
    await new FileExchange(parts).takeIn(changes);
  }

  async #refuseToReplace(books: Books, isAgreed: boolean): Promise<void> {
    if (!this.#isOwnOpen && (await books.documents.get(PIN))) {
      throw new NotAllowed('Your own shop has a PIN. Open that shop, and join from inside it.');
    }
    const counts = await Promise.all([books.products.count(), books.orders.count(), books.customers.count()]);
    if (!isAgreed && counts.some((count) => count > 0)) throw new OwnShopInTheWay(books.settings.name);
  }

  async #enter({ ciphers }: SharingParts, invitation: Invitation, file: unknown): Promise<void> {
    const { shopId, proof, key, server, device, pin } = invitation;
    if (file === undefined && !server) throw new FileRefused('This shop has no server, so joining needs its file too.');
    const changes = file === undefined ? undefined : await readChanges(ciphers, invitation, file);
    if (changes?.every(({ kind }) => kind !== 'covers')) {
      throw new FileRefused('This file holds only some changes. Joining needs the file that came with the invitation.');
    }
    await this.#own.replace(
      (empty) => fill(empty, invitation, changes),
      async ({ documents, now }) => {
        documents.set(MEMBERSHIP, { shopId, proof, key, server });
        documents.set(THIS_DEVICE, { id: device.id, name: device.name });
        documents.set(STAFFING, { people: [], isWithHelper: device.isForHelper });
        const owners = (await documents.get(OWNERS_PIN)) ?? pin;
        documents.set(PIN, owners?.hash ? { salt: owners.salt, hash: owners.hash, turn: now.newId() } : null);
      },
    );
  }
}

async function fill(parts: SharingParts, invitation: Invitation, changes: readonly Part[] | undefined): Promise<void> {
  const { device, shopId } = invitation;
  await parts.journal.begin({ id: device.id, letter: device.letter });
  try {
    await (changes ? new FileExchange(parts).takeIn(changes) : fetchShop(parts, invitation));
    await parts.store.change(async ({ documents }) => {
      const listed = await documents.get(deviceKey(device.id));
      if (listed?.isRemoved) throw refusal('This invitation is for a device that has been removed. Get a new one.');
      documents.set(deviceKey(device.id), { ...device, isRemoved: false, hasJoined: true });
    });
  } catch (error) {
    if (!changes) await parts.couch.replica(shopId).destroy();
    throw error;
  }
}

/** Photos follow once the shop is open. */
async function fetchShop(parts: SharingParts, invitation: Invitation): Promise<void> {
  const exchange = new ServerSync(parts).exchangeWith(invitation, invitation.device.id);
  await exchange.documents.checkOwner();
  await exchange.pull();
  if ((await exchange.receiveSnapshots({ isNewcomer: true })) === 0) {
    if (exchange.hasMetNewer) throw new NeedsUpdate();
    throw new ServerTrouble('The server has no whole copy of the shop. Open the main device, online, and try again.');
  }
  await exchange.receiveLargeEntries();
  await exchange.receiveSales();
}
