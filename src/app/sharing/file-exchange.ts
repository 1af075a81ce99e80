import { NotAllowed } from '../../domain/shared/errors.ts';
import type { Entry, Held } from '../ports/journal.ts';
import type { Books } from '../ports/store.ts';
import { ChangesWriter, MAX_FILE_BYTES, readChanges, type Part } from './changes-file.ts';
import { heldByAll, includes, runsOf } from './held.ts';
import { jsonOf, textOf, type Bytes, type SharingParts } from './ports.ts';
import {
  followOwnersPin,
  IN_LAST_FILE,
  isRemoved,
  membershipIn,
  note,
  otherDevicesIn,
  REPORTS,
  type Report,
} from './records.ts';
import { SharedAssets } from './shared-assets.ts';

const LONGEST_RUN = 300_000;
/** Base64 adds a third, and the rest is for the file's own words. */
const ENCODED_SIZE = 1.36;

export interface ChangesFile {
  readonly file: Blob;
  /** How many photos and download files did not fit. They go in a later file. */
  readonly assetsLeftOut: number;
  /** Making a file does not send it. */
  markSent(): Promise<void>;
}

/** Carries entries from one device to another in a file, with no server. */
export class FileExchange {
  readonly #parts: SharingParts;
  readonly #assets: SharedAssets;

  constructor(parts: SharingParts) {
    this.#parts = parts;
    this.#assets = new SharedAssets(parts);
  }

  /** Whatever one of the other devices is not known to have. */
  async changes(): Promise<ChangesFile> {
    const { store } = this.#parts;
    const { file, held, assetsLeftOut } = await this.#write(await store.read(reportsOfOthers));
    return { file, assetsLeftOut, markSent: () => note(store, IN_LAST_FILE, held) };
  }

  /** The whole shop, for a device to join with. Later files take it that the device has this much. */
  async wholeShop(deviceId: string): Promise<ChangesFile> {
    const { file, held, assets, assetsLeftOut } = await this.#write(undefined);
    await this.#noteReports({ [deviceId]: { deviceId, held, assets } });
    return { file, assetsLeftOut, markSent: () => note(this.#parts.store, IN_LAST_FILE, held) };
  }

  async open(file: unknown): Promise<{ applied: number }> {
    const { store, ciphers } = this.#parts;
    const parts = await readChanges(ciphers, await store.read(membershipIn), file);
    if (await store.read(isRemoved)) {
      // It still learns which of its own sales have arrived, or it could never leave.
      await this.#takeReports(parts);
      throw new NotAllowed('This device was removed from the shop, so it takes in no more changes.');
    }
    const outcome = await this.takeIn(parts);
    await this.#forgetWhatAllHave();
    return outcome;
  }

  async takeIn(parts: readonly Part[]): Promise<{ applied: number }> {
    const { store, journal } = this.#parts;
    const ofKind = (wanted: string): Part[] => parts.filter(({ kind }) => kind === wanted);
    let applied = 0;
    for (const part of ofKind('covers')) {
      const covers = jsonOf<Held>(await part.open());
      applied += (await journal.takeSnapshot({ covers, parts: textsOf(ofKind('snapshot')) })).applied;
    }
    for (const part of ofKind('entries')) applied += (await journal.takeIn(jsonOf<Entry[]>(await part.open()))).applied;
    await followOwnersPin(store);
    applied += await this.#takeAssets(parts);
    await this.#takeReports(parts);
    return { applied };
  }

  async #takeReports(parts: readonly Part[]): Promise<void> {
    for (const part of parts) if (part.kind === 'reports') await this.#noteReports(jsonOf(await part.open()));
  }

  /** With a server, entries are forgotten instead when a snapshot there covers them. */
  async #forgetWhatAllHave(): Promise<void> {
    const { store, journal } = this.#parts;
    const reports = await store.read(reportsOfOthers);
    if (!reports || (await store.read(membershipIn)).server || !(await journal.status()).wantsSnapshot) return;
    await journal.forget(heldByAll([await journal.held(), ...reports.map(({ at, held }) => (at ? held : {}))]));
  }

  /** Without `reports`, it writes everything. */
  async #write(reports: readonly Report[] | undefined): Promise<Written> {
    const { store, journal, ciphers, newId } = this.#parts;
    const writer = new ChangesWriter(ciphers, await store.read(membershipIn), newId());
    // Read first, so that a sale made meanwhile counts as not sent.
    const held = await journal.held();
    let theirs = reports && heldByAll([held, ...reports.map((report) => report.held)]);
    if (!theirs || !includes(theirs, await journal.forgotten())) {
      const { covers, parts } = await journal.snapshot();
      await writer.add('covers', JSON.stringify(covers));
      for await (const part of parts) await writer.add('snapshot', part);
      theirs = covers;
    }
    for (const run of runsOf(await journal.entriesAfter(theirs), LONGEST_RUN)) {
      await writer.add('entries', JSON.stringify(run));
    }
    await writer.add('reports', JSON.stringify(await this.#reportsWithOwn(held)));

    const theirAssets = reports?.map(({ assets }) => new Set(assets));
    const lacking = (await this.#assets.offered()).filter((key) => !theirAssets?.every((keys) => keys.has(key)));
    const assets: string[] = [];
    for (const key of lacking) if (await this.#addAsset(writer, key)) assets.push(key);
    return { file: await writer.finish(), held, assets, assetsLeftOut: lacking.length - assets.length };
  }

  async #addAsset(writer: ChangesWriter, key: string): Promise<boolean> {
    const parts = await this.#assets.partsOf(key);
    const size = parts.reduce((sum, { length }) => sum + length, 1000) * ENCODED_SIZE;
    if (parts.length === 0 || writer.size + size > MAX_FILE_BYTES) return false;
    await writer.add('asset', JSON.stringify({ key, parts: parts.length }));
    for (const part of parts) await writer.add('bytes', part);
    return true;
  }

  async #takeAssets(parts: readonly Part[]): Promise<number> {
    const partsByKey = new Map<string, Part[]>();
    for (const [index, part] of parts.entries()) {
      if (part.kind !== 'asset') continue;
      const about = jsonOf<{ key: string; parts: number }>(await part.open());
      partsByKey.set(about.key, parts.slice(index + 1, index + 1 + about.parts));
    }
    const wanted = await this.#assets.wantedAmong([...partsByKey.keys()]);
    for (const key of wanted) {
      const opened: Bytes[] = [];
      for (const part of partsByKey.get(key)!) opened.push(await part.open());
      await this.#assets.add(key, opened);
    }
    return wanted.length;
  }

  async #reportsWithOwn(held: Held): Promise<Record<string, Report>> {
    const assets = await this.#assets.known();
    return this.#parts.store.read(async (books) => {
      const [reports, name] = [await books.documents.get(REPORTS), reportName(books)];
      // The others keep the latest report, so this one must be later than any from when the clock was ahead.
      const afterLast = Date.parse(reports[name]?.at ?? books.now.at) + 1;
      const at = new Date(Math.max(Date.parse(books.now.at), afterLast)).toISOString();
      return { ...reports, [name]: { deviceId: books.member!.id, held, assets, at } };
    });
  }

  /** The later report holds even if it says less: a phone that was put back from an old copy needs the rest again. */
  #noteReports(incoming: Readonly<Record<string, Report>>): Promise<void> {
    return this.#parts.store.change(async (books) => {
      const reports = { ...(await books.documents.get(REPORTS)) };
      for (const [name, report] of Object.entries(incoming)) {
        const known = reports[name];
        if (!known || (report.at ?? '') > (known.at ?? '')) reports[name] = report;
      }
      books.documents.set(REPORTS, reports);
    });
  }
}

interface Written {
  readonly file: Blob;
  readonly held: Held;
  readonly assets: string[];
  readonly assetsLeftOut: number;
}

/** A copied profile has its twin's id, but moves to a letter of its own. */
const reportName = ({ member }: Books): string => `${member?.id} ${member?.letter}`;

/** Nothing, when there is a device of which nothing is known. */
async function reportsOfOthers(books: Books): Promise<Report[] | undefined> {
  const { [reportName(books)]: _own, ...byName } = await books.documents.get(REPORTS);
  const reports = Object.values(byName);
  const twins = reports.filter(({ deviceId, at }) => at && deviceId === books.member?.id);
  const ofEach = (await otherDevicesIn(books)).map(({ id }) => {
    const its = reports.filter(({ deviceId }) => deviceId === id);
    return its.some(({ at }) => at) ? its.filter(({ at }) => at) : its;
  });
  const all = [...twins, ...ofEach.flat()];
  return all.length > 0 && ofEach.every(({ length }) => length > 0) ? all : undefined;
}

async function* textsOf(parts: readonly Part[]): AsyncIterable<string> {
  for (const part of parts) yield textOf(await part.open());
}
