import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import { STAFFING } from '../people/served-by.ts';
import type { ShopKind } from '../ports/device.ts';
import type { Attention } from '../ports/journal.ts';
import { DeviceDesk, deviceName, FIRST_DEVICE, refuseUnlessMain } from './device-desk.ts';
import { FileExchange } from './file-exchange.ts';
import { readInvitation, writeInvitation } from './invitation.ts';
import { Joining, type OwnShop } from './joining.ts';
import type { ServerAccess, SharingParts } from './ports.ts';
import { deviceKey, MEMBERSHIP, membershipIn, ON_SERVER, otherDevicesIn } from './records.ts';
import { readServerAccess } from './server-access.ts';
import { LiveSync } from './server/live-sync.ts';
import { ServerSync } from './server/server-sync.ts';
import { listDevices, standingOf, type ListedDevice, type Standing } from './standing.ts';

export interface ShareOptions {
  /** A server, or the line that `vitrine couchdb` printed. `null` goes back to files alone. */
  readonly server?: ServerAccess | string | null;
  /** What this device is called, if the shop is not shared yet. */
  readonly deviceName?: string;
}

export interface InviteOptions {
  /** Unless this is false, the device can sell without the owner's PIN. The rest needs the PIN either way. */
  readonly isForHelper?: boolean;
}

/** Where the open shop stands in this browser. */
export interface SharingPlace {
  readonly kind: ShopKind;
  readonly appUrl: string;
  readonly ownShop: OwnShop;
}

/** The use cases of a shop on several devices. */
export class Sharing {
  readonly devices: DeviceDesk;
  readonly files: FileExchange;
  readonly live: LiveSync;
  readonly #parts: SharingParts;
  readonly #place: SharingPlace;
  readonly #server: ServerSync;

  constructor(parts: SharingParts, place: SharingPlace) {
    this.#parts = parts;
    this.#place = place;
    this.#server = new ServerSync(parts);
    this.devices = new DeviceDesk(parts);
    this.files = new FileExchange(parts);
    this.live = new LiveSync(parts, this.#server);
  }

  /** Makes the shop a shared one, or changes its server. A server that cannot be used changes nothing. */
  async share(options: ShareOptions = {}): Promise<void> {
    if (this.#place.kind !== 'own') throw new NotAllowed('Only your own shop can be shared. Start or open it first.');
    const { store, locks } = this.#parts;
    const name = deviceName(options.deviceName ?? FIRST_DEVICE);
    const server =
      options.server === undefined || options.server === null ? undefined : readServerAccess(options.server);
    await locks.hold('share', async () => {
      const present = await store.read(({ documents }) => documents.get(MEMBERSHIP));
      if (present && options.server === undefined) return;
      const membership = { ...(present ?? this.devices.newMembership()), server };
      if (server) await this.#server.exchangeWith(membership, name).documents.claim();
      if (!present) return this.devices.found(membership, name);
      await store.change(({ documents }) => {
        documents.set(MEMBERSHIP, membership);
        if (server?.url !== present.server?.url) documents.remove(ON_SERVER);
      });
    });
    if (server) await this.#syncIfPossible();
  }

  /** Shares the shop too, if it is not shared yet. */
  async invite(name: string, options: InviteOptions = {}): Promise<{ link: string; file: Blob }> {
    const id = await this.addDevice(name, options);
    await this.#syncIfPossible();
    return { link: await this.linkFor(id), file: (await this.files.wholeShop(id)).file };
  }

  async addDevice(name: string, { isForHelper = true }: InviteOptions = {}): Promise<string> {
    deviceName(name);
    await this.share();
    return this.devices.add(name, Boolean(isForHelper));
  }

  async linkFor(deviceId: string): Promise<string> {
    return writeInvitation(this.#place.appUrl, await this.devices.invitationFor(deviceId));
  }

  /** Ends by opening the own shop, which reloads the page. */
  async join(link: string, file?: Blob | null, options?: { replacesOwnShop?: boolean }): Promise<void> {
    const { ownShop, kind } = this.#place;
    await new Joining(ownShop, kind === 'own').join(readInvitation(link), file ?? undefined, options);
  }

  async exportChanges(): Promise<Blob> {
    const changes = await this.files.changes();
    await changes.markSent();
    return changes.file;
  }

  sync(): Promise<void> {
    return this.#server.sync();
  }

  /** With a server, `newAccess` is its account with a new password, which only the server's admin can give. */
  async lockOut(deviceId: string, newAccess?: ServerAccess | string): Promise<void> {
    const present = await this.#parts.store.read(async (books) => {
      await refuseUnlessMain(books, 'lock another out');
      return membershipIn(books);
    });
    const server = present.server && readServerAccess(newAccess);
    if (server) {
      if (server.password === present.server?.password) {
        throw new InvalidValue('server', 'That is the old password, which the other device knows. Make a new one.');
      }
      // What was sent under the old key is taken in while it can still be read.
      await this.#server.takeInWith({ ...present, server });
    }
    await this.#server.whileIdle(() => this.devices.lockOut(deviceId, server));
    await this.#syncIfPossible();
  }

  /** This device keeps the books as they stand, as a shop that is not shared. */
  async leave(): Promise<void> {
    const { store, journal, couch } = this.#parts;
    await this.#syncIfPossible();
    const { shopId } = await store.read(membershipIn);
    await this.#refuseToLeave();
    await store.change(async ({ documents, member }) => {
      const device = await documents.get(deviceKey(member!.id));
      if (device) documents.set(deviceKey(device.id), { ...device, isRemoved: true });
    });
    await this.#server.send().catch(() => undefined);
    await this.#server.whileIdle(async () => {
      await this.#refuseToLeave();
      await journal.end();
      await store.change(async ({ documents }) => {
        documents.set(STAFFING, { ...(await documents.get(STAFFING)), isWithHelper: false });
      });
      await couch.replica(shopId).destroy();
    });
  }

  standing(): Promise<Standing | undefined> {
    return standingOf(this.#parts);
  }

  listDevices(): Promise<ListedDevice[]> {
    return listDevices(this.#parts);
  }

  attention(): Promise<Attention[]> {
    return this.#parts.journal.attention();
  }

  settle(id: string): Promise<void> {
    return this.#parts.journal.settle(id);
  }

  async #refuseToLeave(): Promise<void> {
    const standing = await this.standing();
    if (!standing || (await this.#parts.store.read(otherDevicesIn)).length === 0) return;
    const { isMain, onlyHere, serverUrl } = standing;
    if (onlyHere.orders > 0) {
      const sales = onlyHere.orders === 1 ? '1 sale is' : `${onlyHere.orders} sales are`;
      const cure = serverUrl ? 'Reach the server first.' : 'Send your changes, and open the file that comes back.';
      throw new NotAllowed(`${sales} only on this device. ${cure}`);
    }
    if (isMain) throw new NotAllowed('This is the main device. Hand that role to another first, or remove the others.');
  }

  /** What fails here is shown in Manage → Devices and at the till, and is tried again. */
  async #syncIfPossible(): Promise<void> {
    await this.#server.sync().catch(() => undefined);
  }
}
