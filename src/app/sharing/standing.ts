import type { Instant } from '../../domain/shared/calendar.ts';
import type { Held } from '../ports/journal.ts';
import type { Books } from '../ports/store.ts';
import { heldByAny } from './held.ts';
import type { SharingParts } from './ports.ts';
import {
  DAMAGE_MET,
  devicesIn,
  IN_LAST_FILE,
  isRemoved,
  MEMBERSHIP,
  ON_SERVER,
  otherDevicesIn,
  REPORTS,
  SERVER_PROBLEM,
  type Device,
} from './records.ts';

export interface Unsent {
  readonly entries: number;
  readonly orders: number;
}

/** How this device stands with the others. */
export interface Standing {
  /** What it has written that neither the server nor another device has confirmed. */
  readonly onlyHere: Unsent;
  /** The part of that which has not even been put in a file. */
  readonly inNoFile: Unsent;
  /** Nobody has confirmed anything, so even the sales from before the shop was shared may be only here. */
  readonly isAlone: boolean;
  /** Without its account, so that it can be shown. */
  readonly serverUrl?: string;
  /** Why the server was last not reached, if it was not. */
  readonly problem?: string;
  readonly damageMetAt?: Instant;
  readonly needsUpdate: boolean;
  readonly isMain: boolean;
  readonly isRemoved: boolean;
}

export interface ListedDevice extends Device {
  readonly isThis: boolean;
  readonly isMain: boolean;
}

/** Nothing, in a shop that is not shared. */
export async function standingOf({ store, journal }: SharingParts): Promise<Standing | undefined> {
  const read = await store.read(async (books) => {
    const { documents, member } = books;
    const membership = await documents.get(MEMBERSHIP);
    if (!membership || !member) return undefined;
    return {
      elsewhere: await heldElsewhere(books),
      inLastFile: await documents.get(IN_LAST_FILE),
      serverUrl: membership.server?.url,
      problem: (membership.server && (await documents.get(SERVER_PROBLEM))) || undefined,
      damageMetAt: (await documents.get(DAMAGE_MET)) ?? undefined,
      isMain: member.isMain,
      isRemoved: await isRemoved(books),
    };
  });
  if (!read) return undefined;
  const { elsewhere, inLastFile, ...rest } = read;
  const onlyHere = await journal.unsent(elsewhere);
  const isAnyInFile = onlyHere.entries > 0 && Object.keys(inLastFile).length > 0;
  const inNoFile = isAnyInFile ? await journal.unsent(heldByAny([elsewhere, inLastFile])) : onlyHere;
  const isAlone = Object.keys(elsewhere).length === 0;
  return { ...rest, onlyHere, inNoFile, isAlone, needsUpdate: (await journal.status()).needsUpdate };
}

export async function listDevices({ store, journal }: SharingParts): Promise<ListedDevice[]> {
  const [devices, member, mainId] = await Promise.all([store.read(devicesIn), journal.member(), journal.mainDevice()]);
  return devices.map((device) => {
    const isThis = device.id === member?.id;
    return { ...device, isThis, isMain: device.id === mainId, letter: isThis ? member.letter : device.letter };
  });
}

/** What a removed device holds does not count: it may be lost. */
async function heldElsewhere(books: Books): Promise<Held> {
  const { documents } = books;
  const others = new Set((await otherDevicesIn(books)).map(({ id }) => id));
  const reports = Object.values(await documents.get(REPORTS)).filter(({ at, deviceId }) => at && others.has(deviceId));
  return heldByAny([await documents.get(ON_SERVER), ...reports.map(({ held }) => held)]);
}
