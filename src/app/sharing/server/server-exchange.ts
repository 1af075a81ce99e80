import { NeedsUpdate, type Entry, type Held } from '../../ports/journal.ts';
import { heldByAll, heldByAny, includes, runsOf } from '../held.ts';
import { jsonOf, NotAuthentic, ServerTrouble, textOf, type Bytes, type SharingParts } from '../ports.ts';
import { DAMAGE_MET, followOwnersPin, isRemoved, note, ON_SERVER } from '../records.ts';
import { SharedAssets } from '../shared-assets.ts';
import { extendedBy, type DocumentName } from './document-name.ts';
import { subjectOfEntries, type ServerDocuments } from './server-documents.ts';
import { removeObsolete, removeUnusable } from './tidying.ts';

/** An entry longer than this is an import or a bulk edit, and travels in pieces, behind the sales. */
const LONGEST_SMALL_ENTRY = 40_000;
const LONGEST_RUN = 200_000;

const isSmall = (entry: Entry): boolean => JSON.stringify(entry).length <= LONGEST_SMALL_ENTRY;

/**
 * The steps that make a device and its server hold the same. None remembers where it got to: each compares the journal
 * with the ids of the documents. So any step can be cut off and run again, and a server that lost data is filled again.
 */
export class ServerExchange {
  /** Set when a document is from a newer release. It is left on the server until this one is updated. */
  hasMetNewer = false;
  /** Counts the documents that were altered. Each is deleted, which makes whoever has its content send that again. */
  damageMet = 0;
  readonly #parts: SharingParts;
  readonly #assets: SharedAssets;
  readonly #coversById = new Map<string, Held>();
  /** Entries that lie behind a gap do not count as held, so their documents are noted here, to be read only once. */
  readonly #takenIds = new Set<string>();

  constructor(
    parts: SharingParts,
    readonly documents: ServerDocuments,
  ) {
    this.#parts = parts;
    this.#assets = new SharedAssets(parts);
  }

  async pull(): Promise<void> {
    await this.documents.pull();
    const { key } = this.documents.membership;
    if ((await this.documents.all()).some(({ generation }) => generation > key.generation)) {
      throw new ServerTrouble('The shop has a new key. Scan a new invitation from the main device.');
    }
  }

  /** Takes in the small entries that the server has. */
  async receiveSales(): Promise<void> {
    await this.pull();
    await this.#takeEntries({ inPieces: false });
  }

  /** Sends the small entries that the server lacks, whoever wrote them. */
  async sendSales({ onlyIfAny = false } = {}): Promise<void> {
    const entries = (await this.#entriesToSend()).filter(isSmall);
    if (entries.length === 0 && onlyIfAny) return;
    await this.documents.addEntries(runsOf(entries, LONGEST_RUN));
    // Without a snapshot nobody could start from what the server has, so nothing there counts as safe.
    const sent = (await this.#snapshots()).size > 0 ? await this.#inDocuments() : {};
    await this.documents.push();
    await note(this.#parts.store, ON_SERVER, sent);
  }

  receiveLargeEntries(): Promise<void> {
    return this.#takeEntries({ inPieces: true });
  }

  /** Gives how many it took. A newcomer takes every one, for the first snapshot of a shop covers no entry at all. */
  async receiveSnapshots({ isNewcomer = false } = {}): Promise<number> {
    const { journal, store } = this.#parts;
    let taken = 0;
    for (const [name, covers] of await this.#snapshots()) {
      if ((!isNewcomer && includes(await journal.held(), covers)) || (await store.read(isRemoved))) continue;
      await this.#reading(name, async (parts) => {
        await parts.next();
        await journal.takeSnapshot({ covers, parts: textsOf(parts) });
        taken += 1;
      });
      await followOwnersPin(store);
    }
    return taken;
  }

  /** Sends large entries, and a snapshot when one is due. Says whether there is now anything to push. */
  async sendLarge(): Promise<boolean> {
    const { journal } = this.#parts;
    const large = (await this.#entriesToSend()).filter((entry) => !isSmall(entry));
    for (const entry of large) {
      await this.documents.addInPieces('entries', subjectOfEntries([entry]), [JSON.stringify([entry])]);
    }
    if (!(await this.#isSnapshotDue())) return large.length > 0;
    const { covers, parts } = await journal.snapshot();
    const name = await this.documents.addInPieces('snapshot', '', startingWith(JSON.stringify(covers), parts));
    this.#coversById.set(name.id, covers);
    return true;
  }

  /** Call it once the snapshots are on the server. Says whether it deleted documents, which are then to be pushed. */
  async dropCovered(): Promise<boolean> {
    const { journal } = this.#parts;
    const snapshots = await this.#snapshots();
    const covered = heldByAll([heldByAny([...snapshots.values()]), await journal.held()]);
    const hasRemoved = await removeObsolete(this.documents, snapshots);
    if (!includes(await journal.forgotten(), covered)) await journal.forget(covered);
    return hasRemoved;
  }

  /** The main device deletes photos and files that were replaced or deleted. Says whether there were any. */
  async dropOutdatedAssets(): Promise<boolean> {
    if (!(await this.#parts.journal.member())?.isMain) return false;
    const names = await this.documents.ofKind('asset');
    const outdated = new Set(await this.#assets.outdatedAmong(names.map(({ subject }) => subject)));
    await this.documents.remove(names.filter(({ subject }) => outdated.has(subject)));
    return outdated.size > 0;
  }

  /** Sends photos and download files. `afterSending` lets the others have each as soon as it is whole. */
  async sendAssets(afterSending: () => Promise<void>): Promise<void> {
    const names = await this.#assetNames();
    for (const key of await this.#assets.offered()) {
      const parts = names.has(key) ? [] : await this.#assets.partsOf(key);
      if (parts.length === 0) continue;
      await this.documents.addInPieces('asset', key, parts);
      await afterSending();
    }
  }

  async receiveAssets(): Promise<void> {
    if (await this.#parts.store.read(isRemoved)) return;
    const names = await this.#assetNames();
    for (const key of await this.#assets.wantedAmong([...names.keys()])) {
      await this.#reading(names.get(key)!, async (parts) => {
        const opened: Bytes[] = [];
        for await (const part of parts) opened.push(part);
        await this.#assets.add(key, opened);
      });
    }
  }

  /** Deletes documents whose pieces the server has lost, and pieces that no document names. */
  dropUnusable(): Promise<void> {
    return removeUnusable(this.documents);
  }

  async #assetNames(): Promise<Map<string, DocumentName>> {
    return new Map((await this.documents.ofKind('asset')).map((name) => [name.subject, name]));
  }

  /** What each snapshot covers, which is its first part. */
  async #snapshots(): Promise<Map<DocumentName, Held>> {
    const snapshots = new Map<DocumentName, Held>();
    for (const name of await this.documents.ofKind('snapshot')) {
      if (!this.#coversById.has(name.id)) {
        await this.#reading(name, async (parts) => {
          this.#coversById.set(name.id, jsonOf((await parts.next()).value!));
        });
      }
      const covers = this.#coversById.get(name.id);
      if (covers) snapshots.set(name, covers);
    }
    return snapshots;
  }

  async #takeEntries({ inPieces }: { inPieces: boolean }): Promise<void> {
    const { journal, store } = this.#parts;
    const held = await journal.held();
    const unread = (await this.documents.ofKind('entries'))
      .filter((name) => name.pieces > 0 === inPieces && !name.isWithin(held) && !this.#takenIds.has(name.id))
      .sort((a, b) => a.run.from - b.run.from);
    if (unread.length === 0 || (await store.read(isRemoved))) return;

    // A commit is slow beside a sale's entry, so the entries of many small documents are taken in together.
    let [ids, entries]: [string[], Entry[]] = [[], []];
    for (const name of unread) {
      await this.#reading(name, async (parts) => {
        for await (const part of parts) entries.push(...jsonOf<Entry[]>(part));
        ids.push(name.id);
      });
      if (!inPieces && entries.length < 500 && name !== unread.at(-1)) continue;
      await journal.takeIn(entries);
      for (const id of ids) this.#takenIds.add(id);
      [ids, entries] = [[], []];
    }
    await followOwnersPin(store);
  }

  /** One document that cannot be read must not hold up the others. */
  async #reading(name: DocumentName, read: (parts: AsyncGenerator<Bytes, undefined>) => Promise<void>): Promise<void> {
    try {
      await read(this.documents.partsOf(name));
    } catch (error) {
      if (error instanceof NeedsUpdate) return void (this.hasMetNewer = true);
      if (!(error instanceof NotAuthentic)) throw error;
      // Pieces also vanish when a newer snapshot has taken their place, and then their document is deleted too.
      await this.documents.pull();
      if (!(await this.documents.ofKind(name.kind)).includes(name)) return;
      this.damageMet += 1;
      await this.documents.remove([name]);
      await this.#parts.store.change(({ documents, now }) => documents.set(DAMAGE_MET, now.at));
    }
  }

  async #entriesToSend(): Promise<Entry[]> {
    const reached = await this.#inDocuments();
    const beyondGaps = (await this.documents.ofKind('entries')).filter((name) => !name.isWithin(reached));
    const isSent = ({ stream, n }: Entry): boolean =>
      beyondGaps.some(({ run }) => run.stream === stream && run.from <= n && n <= run.to);
    return (await this.#parts.journal.entriesAfter(reached)).filter((entry) => !isSent(entry));
  }

  /** What someone would hold who had read every document. */
  async #inDocuments(): Promise<Held> {
    const snapshots = [...(await this.#snapshots()).values()];
    const runs = (await this.documents.ofKind('entries')).map(({ run }) => run);
    return extendedBy(heldByAny(snapshots), runs);
  }

  /** The main device writes snapshots. Any other does so only when the server has lost what one held. */
  async #isSnapshotDue(): Promise<boolean> {
    const { journal } = this.#parts;
    // A snapshot made now would lack what this release cannot read.
    const { needsUpdate, wantsSnapshot } = await journal.status();
    if (needsUpdate || this.hasMetNewer) return false;
    const snapshots = [...(await this.#snapshots()).values()];
    if (snapshots.length === 0 || !includes(await this.#inDocuments(), await journal.forgotten())) return true;
    const held = await journal.held();
    return wantsSnapshot && Boolean((await journal.member())?.isMain) && !snapshots.some((it) => includes(it, held));
  }
}

async function* textsOf(parts: AsyncIterable<Bytes>): AsyncIterable<string> {
  for await (const part of parts) yield textOf(part);
}

async function* startingWith(first: string, rest: AsyncIterable<string> | Iterable<string>): AsyncIterable<string> {
  yield first;
  yield* rest;
}
