import type { Instant } from '../../domain/shared/calendar.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { OWNERS_PIN, PIN } from '../pin.ts';
import type { Held } from '../ports/journal.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { Books, Store } from '../ports/store.ts';
import type { ServerAccess } from './ports.ts';

// Documents named `sharing:…` stay on this device. Those named `shared:…` reach every device. No backup holds either.

export interface ShopKey {
  readonly id: string;
  /** Goes up by one each time that a device is locked out. */
  readonly generation: number;
  readonly secret: string;
}

/** What lets this device read and write the shared shop. */
export interface Membership {
  readonly shopId: string;
  /**
   * Random, never changed, and only in invitations. The shop's id is on every file and on the server, so without this
   * whoever saw one could make an invitation that moves a member to their own key and server.
   */
  readonly proof: string;
  readonly key: ShopKey;
  readonly server?: ServerAccess;
}

export const MEMBERSHIP: DocumentKey<Membership | null> = { id: 'sharing:membership', initial: null };

export interface Device {
  readonly id: string;
  readonly name: string;
  readonly letter: string;
  /** Whether it opens at the till, with the rest behind the owner's PIN. */
  readonly isForHelper: boolean;
  readonly hasJoined: boolean;
  readonly isRemoved: boolean;
}

const DEVICES = 'shared:device:';

export const deviceKey = (id: string): DocumentKey<Device | null> => ({ id: DEVICES + id, initial: null });

/** What a device last said that it holds. Files carry these, so that the next file can leave that out. */
export interface Report {
  readonly deviceId: string;
  readonly held: Held;
  readonly assets: readonly string[];
  /** By that device's clock. It is missing when the device has not spoken yet, and was only given an invitation's file. */
  readonly at?: Instant;
}

export const REPORTS: DocumentKey<Readonly<Record<string, Report>>> = { id: 'sharing:reports', initial: {} };

/** The entries that the server has confirmed. */
export const ON_SERVER: DocumentKey<Held> = { id: 'sharing:on-server', initial: {} };

/** The entries in the last file that was sent. Whether it arrived is not known until a file comes back. */
export const IN_LAST_FILE: DocumentKey<Held> = { id: 'sharing:in-last-file', initial: {} };

/** Why the last exchange with the server failed, or '' when it worked. */
export const SERVER_PROBLEM: DocumentKey<string> = { id: 'sharing:server-problem', initial: '' };

/** When a damaged document was last met on the server. */
export const DAMAGE_MET: DocumentKey<Instant | null> = { id: 'sharing:damage-met', initial: null };

export async function membershipIn({ documents }: Books): Promise<Membership> {
  const membership = await documents.get(MEMBERSHIP);
  if (!membership) throw new NotAllowed('This shop is not shared. Start in Manage → Devices.');
  return membership;
}

/** By letter, which is the order in which they were invited. */
export async function devicesIn({ documents }: Books): Promise<Device[]> {
  const ids = await documents.idsStartingWith(DEVICES);
  const devices = await Promise.all(ids.map((id) => documents.get(deviceKey(id.slice(DEVICES.length)))));
  // A change to a device can arrive before the entry that added it, and until then the record has no name.
  return devices.filter((it): it is Device => Boolean(it?.name)).sort((a, b) => a.letter.localeCompare(b.letter));
}

export async function otherDevicesIn(books: Books): Promise<Device[]> {
  return (await devicesIn(books)).filter(({ id, isRemoved }) => !isRemoved && id !== books.member?.id);
}

export async function isRemoved({ documents, member }: Books): Promise<boolean> {
  return Boolean(member && (await documents.get(deviceKey(member.id)))?.isRemoved);
}

/** Writes nothing when the value is there already, because each commit wakes every tab. */
export async function note<Value>(store: Store, key: DocumentKey<Value>, value: Value): Promise<void> {
  const stored = await store.read(({ documents }) => documents.get(key));
  if (JSON.stringify(stored) === JSON.stringify(value)) return;
  await store.change(({ documents, member }) => member && documents.set(key, value));
}

/** Makes the PIN that was last set on any device this one's too. */
export async function followOwnersPin(store: Store): Promise<void> {
  const newPin = async ({ documents }: Books): Promise<typeof OWNERS_PIN.initial> => {
    const [owners, here] = await Promise.all([documents.get(OWNERS_PIN), documents.get(PIN)]);
    return owners && owners.hash !== (here?.hash ?? '') ? owners : null;
  };
  if (!(await store.read(newPin))) return;
  await store.change(async (books) => {
    const pin = await newPin(books);
    if (pin) books.documents.set(PIN, pin.hash ? { ...pin, turn: books.now.newId() } : null);
  });
}
