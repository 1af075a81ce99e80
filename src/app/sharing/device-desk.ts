import { requiredText } from '../../domain/shared/checks.ts';
import { InvalidValue, NotAllowed, NotFound } from '../../domain/shared/errors.ts';
import { OWNERS_PIN, PIN } from '../pin.ts';
import type { Books } from '../ports/store.ts';
import type { Invitation } from './invitation.ts';
import type { ServerAccess, SharingParts } from './ports.ts';
import { deviceKey, devicesIn, isRemoved, MEMBERSHIP, membershipIn, type Device, type Membership } from './records.ts';
import { THIS_DEVICE } from './this-device.ts';

const LONGEST_NAME = 40;
export const FIRST_DEVICE = 'First device';

/** The first device has no letter. I and O would be read as digits. Three letters are for twins that move apart. */
const ALPHABET = [...'BCDEFGHJKLMNPQRSTUVWXYZ'];
const LETTERS = [...ALPHABET, ...ALPHABET.flatMap((first) => ALPHABET.map((second) => first + second))];

export const deviceName = (name: unknown): string => requiredText('deviceName', name, LONGEST_NAME, 'device’s name');

/** Who belongs to a shared shop. It only writes records: sending them is for a file or the server. */
export class DeviceDesk {
  readonly #parts: SharingParts;

  constructor(parts: SharingParts) {
    this.#parts = parts;
  }

  newMembership(): Membership {
    const { newId, ciphers } = this.#parts;
    return {
      shopId: newId(),
      proof: newId(),
      key: { id: newId(), generation: 1, secret: ciphers.newSecret() },
    };
  }

  /** Makes this the first device of a shared shop. */
  async found(membership: Membership, name: string): Promise<void> {
    const { store, journal, newId } = this.#parts;
    // A crash may have come between these two steps.
    if (!(await journal.member())) await journal.begin({ id: newId() });
    await store.change(async ({ documents, member }) => {
      const { id, letter } = member!;
      const pin = await documents.get(PIN);
      documents.set(MEMBERSHIP, membership);
      documents.set(THIS_DEVICE, { id, name });
      documents.set(deviceKey(id), { id, name, letter, isForHelper: false, hasJoined: true, isRemoved: false });
      if (pin) documents.set(OWNERS_PIN, { salt: pin.salt, hash: pin.hash });
    });
  }

  /** Gives the new device's id. */
  async add(typedName: unknown, isForHelper: boolean): Promise<string> {
    const { store, journal, newId } = this.#parts;
    const [name, id, used] = [deviceName(typedName), newId(), await journal.lettersUsed()];
    await store.change(async (books) => {
      await refuseUnlessMain(books, 'invite another');
      const devices = await devicesIn(books);
      // Sales record a device by its name, and reports are split by it.
      if (devices.some((device) => !device.isRemoved && device.name.toLowerCase() === name.toLowerCase())) {
        throw new InvalidValue('deviceName', `There is a device called ${name} already. Choose another name.`);
      }
      const letter = LETTERS.find((free) => !used.includes(free) && devices.every(({ letter }) => letter !== free));
      if (!letter) throw new NotAllowed(`A shop can invite at most ${LETTERS.length} devices.`);
      books.documents.set(deviceKey(id), { id, name, letter, isForHelper, hasJoined: false, isRemoved: false });
    });
    return id;
  }

  /** A device that has joined scans one again to learn a new key, server or password. */
  invitationFor(deviceId: string): Promise<Invitation> {
    return this.#parts.store.read(async (books) => {
      await refuseUnlessMain(books, 'show an invitation');
      const { id, name, letter, isForHelper } = await otherDevice(books, deviceId);
      const pin = await books.documents.get(PIN);
      return {
        ...(await membershipIn(books)),
        shopName: books.settings.name,
        device: { id, name, letter, isForHelper },
        ...(pin && { pin: { salt: pin.salt, hash: pin.hash } }),
      };
    });
  }

  /** Its sales stay, and any that it still sends are taken in. */
  remove(deviceId: string): Promise<void> {
    return this.#parts.store.change((books) => markRemoved(books, deviceId));
  }

  /** Removes a device, and changes the key so that it can read and write nothing more. */
  lockOut(deviceId: string, server: ServerAccess | undefined): Promise<void> {
    const { key } = this.newMembership();
    return this.#parts.store.change(async (books) => {
      await markRemoved(books, deviceId);
      const { key: old, ...shop } = await membershipIn(books);
      books.documents.set(MEMBERSHIP, { ...shop, key: { ...key, generation: old.generation + 1 }, server });
    });
  }

  async handOverMain(deviceId: string): Promise<void> {
    await this.#parts.store.read(async (books) => {
      await refuseUnlessMain(books, 'hand the role over');
      const { name, hasJoined, isRemoved } = await otherDevice(books, deviceId);
      if (isRemoved) throw new NotAllowed(`${name} has been removed.`);
      if (!hasJoined) throw new NotAllowed(`${name} has not been heard from since it was invited.`);
    });
    await this.#parts.journal.makeMain(deviceId);
  }

  /** For when the main device is lost. */
  async takeMain(): Promise<void> {
    const id = await this.#parts.store.read(async (books) => {
      await membershipIn(books);
      if (await isRemoved(books)) throw new NotAllowed('This device was removed from the shop.');
      return books.member!.id;
    });
    await this.#parts.journal.makeMain(id);
  }
}

export async function refuseUnlessMain(books: Books, deed: string): Promise<void> {
  await membershipIn(books);
  if (!books.member?.isMain) throw new NotAllowed(`Only the main device can ${deed}.`);
}

async function otherDevice({ documents, member }: Books, id: string): Promise<Device> {
  if (id === member?.id) throw new NotAllowed('That is this device.');
  const device = await documents.get(deviceKey(id));
  if (!device) throw new NotFound('The shop has no such device.');
  return device;
}

async function markRemoved(books: Books, id: string): Promise<void> {
  await refuseUnlessMain(books, 'remove another');
  books.documents.set(deviceKey(id), { ...(await otherDevice(books, id)), isRemoved: true });
}
