import { ShopError } from '../../domain/shared/errors.ts';

/** This device, in a shared shop. */
export interface Member {
  readonly id: string;
  /** The letter in the numbers that this device issues, as in `INV-B-000001`. The first device has none. */
  readonly letter: string;
  /** The letters that this device gave up, because another device was using them too. */
  readonly formerLetters?: readonly string[];
  /** Only the main device renews subscriptions. */
  readonly isMain: boolean;
}

/** What one commit did. It is plain JSON, and only the journal looks inside its facts. */
export interface Entry {
  /** The release that wrote it may be newer than this one. */
  readonly format: number;
  /**
   * A device starts a new stream each time that the app is opened. So a profile that was copied, or put back from an
   * old backup, can never give a second entry the same stream and number.
   */
  readonly stream: string;
  /** Its number in the stream, from 1. */
  readonly n: number;
  /** Its hybrid logical time, in milliseconds. */
  readonly time: number;
  readonly facts: readonly object[];
}

/** For each stream, the number up to which there is every entry. */
export type Held = Readonly<Record<string, number>>;

/** The shop's facts in bulk. Taking one in is a merge like any other. */
export interface Snapshot {
  /** The entries whose facts it is sure to have. */
  readonly covers: Held;
  /** JSON texts of about 500 kB at most, in order. Pictures and download files are not in them. */
  readonly parts: AsyncIterable<string> | Iterable<string>;
}

export interface JournalStatus {
  /** Entries or a snapshot from a newer release have been met. The entries are kept, and applied after an update. */
  readonly needsUpdate: boolean;
  /** The journal has grown, or a customer was erased, since entries were last forgotten. */
  readonly wantsSnapshot: boolean;
}

export type AttentionKind = 'oversold' | 'overspent' | 'overused' | 'repeated' | 'contradicted';

/** Something that two devices did at once, and that merging could not settle. */
export interface Attention {
  /** The same on every device. */
  readonly id: string;
  readonly kind: AttentionKind;
  readonly text: string;
  /** What settles it, and the route of the page on which that is done. */
  readonly action: {
    readonly label: string;
    readonly path: readonly string[];
    readonly query?: Record<string, string>;
  };
}

/** A shared shop's journal. It knows nothing of keys, files or servers. */
export interface Journal {
  /** Nothing, in a shop that is not shared. */
  member(): Promise<Member | undefined>;
  /**
   * Makes this shop a shared one. Without a letter it keeps the one that it has, and is the main device.
   * To join, call it with a letter in an empty shop, and then take a snapshot in.
   */
  begin(device: { id: string; letter?: string }): Promise<void>;
  /** Drops the journal, and keeps the shop. */
  end(): Promise<void>;
  /** Tells every device which is the main one from now on. */
  makeMain(deviceId: string): Promise<void>;
  mainDevice(): Promise<string | undefined>;
  /** The letters that are on the shop's invoices and entries, which no new device may be given. */
  lettersUsed(): Promise<string[]>;

  held(): Promise<Held>;
  /** The entries here that a device which holds `theirs` lacks, stream by stream, whoever wrote them. */
  entriesAfter(theirs: Held, limit?: number): Promise<Entry[]>;
  /** What this device has written beyond `sent`: how many entries, and how many orders are in them. */
  unsent(sent: Held): Promise<{ entries: number; orders: number }>;
  /** In any order, with repeats and gaps, and a little at a time. `applied` counts those that were new. */
  takeIn(entries: readonly Entry[]): Promise<{ applied: number }>;

  snapshot(): Promise<Snapshot>;
  /** `applied` counts the entries that it covers and that were new. The first snapshot counts as at least one. */
  takeSnapshot(snapshot: Snapshot): Promise<{ applied: number }>;
  /** Deletes the entries that a snapshot covers. */
  forget(covered: Held): Promise<void>;
  /** The entries that `entriesAfter` cannot give. A device that holds less than this needs a snapshot. */
  forgotten(): Promise<Held>;
  status(): Promise<JournalStatus>;

  /** The ids of the pictures and files on this device. Their bytes are in no entry. */
  assetIds(): Promise<string[]>;

  attention(): Promise<Attention[]>;
  /** Takes one off the list, on every device. */
  settle(id: string): Promise<void>;
}

export class NeedsUpdate extends ShopError {
  override name = 'NeedsUpdate';

  constructor() {
    super('Another device has a newer release of Vitrine. Nothing is lost: reload to update this one.');
  }
}
