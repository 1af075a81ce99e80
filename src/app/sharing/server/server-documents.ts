import type { Unsubscribe } from '../../../domain/shared/observable.ts';
import { NeedsUpdate, type Entry } from '../../ports/journal.ts';
import {
  jsonOf,
  NotAuthentic,
  ServerTrouble,
  type Bytes,
  type Cipher,
  type Replica,
  type SealedDocument,
  type Server,
  type ServerAccess,
  type SharingParts,
} from '../ports.ts';
import type { Membership } from '../records.ts';
import { DocumentName, FORMAT, pieceId, subjectOf, type DocumentKind } from './document-name.ts';

/** These keep every request under 1 MB, which is what many proxies allow. A push sends 16 documents at a time. */
const LONGEST_PIECE = 600_000;
const LONGEST_INLINE = 60_000;

const SHOP_MARK = 'shop:';

/** The shop's documents on one server, encrypted with one key. */
export class ServerDocuments {
  readonly server: Server;
  readonly #replica: Replica;
  readonly #cipher: Cipher;
  readonly #newId: () => string;
  readonly #names = new Map<string, DocumentName | undefined>();

  /** `beforePiece` is awaited before each piece goes up, which lets sales pass. */
  constructor(
    { couch, ciphers, newId }: Pick<SharingParts, 'couch' | 'ciphers' | 'newId'>,
    readonly membership: Membership & { readonly server: ServerAccess },
    readonly deviceId: string,
    readonly beforePiece: () => Promise<unknown>,
  ) {
    this.server = couch.server(membership.server);
    this.#replica = couch.replica(membership.shopId);
    this.#cipher = ciphers.withSecret(membership.key.secret);
    this.#newId = newId;
  }

  /** Refuses a database that is another shop's. Says whether it is marked as this one's yet. */
  async checkOwner(): Promise<boolean> {
    const marks = await this.server.ids(SHOP_MARK);
    if (marks.length === 0 || marks.includes(SHOP_MARK + this.membership.shopId)) return marks.length > 0;
    throw new ServerTrouble('That database holds another shop. Prepare a new database for this one.');
  }

  async claim(): Promise<void> {
    const id = SHOP_MARK + this.membership.shopId;
    if (!(await this.checkOwner())) await this.server.put({ id, format: FORMAT, sealed: '' });
  }

  /** What this device has pushed itself is no news. */
  watch(onNews: () => void, onFailure: () => void): Promise<Unsubscribe> {
    return this.server.watch((id, isDeleted) => (isDeleted || !this.#names.has(id)) && onNews(), onFailure);
  }

  pull(): Promise<void> {
    return this.#replica.pull(this.membership.server);
  }

  push(): Promise<void> {
    return this.#replica.push(this.membership.server);
  }

  /** Every document in the replica, whichever key it has. */
  async all({ deleted = false } = {}): Promise<DocumentName[]> {
    const names: DocumentName[] = [];
    for (const [id, isDeleted] of await this.#replica.index()) {
      if (isDeleted !== deleted) continue;
      if (!this.#names.has(id)) this.#names.set(id, DocumentName.read(id));
      const name = this.#names.get(id);
      if (name) names.push(name);
    }
    return names;
  }

  /** Those that this device's key opens. */
  async ofKind(wanted: DocumentKind): Promise<DocumentName[]> {
    return (await this.all()).filter(({ kind, keyId }) => kind === wanted && keyId === this.membership.key.id);
  }

  /** Puts runs of small entries into the replica. The next push takes them to the server. */
  async addEntries(runs: readonly (readonly Entry[])[]): Promise<void> {
    const documents: SealedDocument[] = [];
    for (const run of runs) documents.push(...(await this.#sealEntries(run)));
    await this.#replica.add(documents);
  }

  /** The pieces go straight to the server. The document that names them comes last, so nobody looks for them early. */
  async addInPieces(
    kind: DocumentKind,
    subject: string,
    parts: AsyncIterable<Bytes | string> | Iterable<Bytes | string>,
  ): Promise<DocumentName> {
    const token = `${this.deviceId}.${this.#newId()}`;
    const piecesByPart: number[] = [];
    let pieces = 0;
    for await (const part of parts) {
      const sealed = await this.#cipher.seal(`${token} ${piecesByPart.length}`, part);
      piecesByPart.push(Math.ceil(sealed.length / LONGEST_PIECE));
      for (let start = 0; start < sealed.length; start += LONGEST_PIECE) {
        await this.beforePiece();
        const id = pieceId(token, pieces++);
        await this.server.put({ id, format: FORMAT, sealed: sealed.slice(start, start + LONGEST_PIECE) });
      }
    }
    const name = DocumentName.of(kind, this.membership.key, subject, pieces, token);
    await this.#replica.add([await this.#sealed(name, piecesByPart)]);
    return name;
  }

  /** Throws `NotAuthentic` when the document or a piece is altered or missing. */
  async *partsOf(name: DocumentName): AsyncGenerator<Bytes, undefined> {
    const content = await this.#cipher.open(name.id, sealedIn(await this.#replica.get(name.id)));
    if (name.pieces === 0) return void (yield content);
    const { pieceIds } = name;
    for (const [index, pieces] of jsonOf<number[]>(content).entries()) {
      let sealed = '';
      for (const id of pieceIds.splice(0, pieces)) sealed += sealedIn(await this.server.get(id));
      yield this.#cipher.open(`${name.token} ${index}`, sealed);
    }
  }

  /** Deletes from the replica. The next push deletes them on the server. */
  remove(names: readonly DocumentName[]): Promise<void> {
    return this.#replica.remove(names.map(({ id }) => id));
  }

  async #sealEntries(run: readonly Entry[]): Promise<SealedDocument[]> {
    const name = DocumentName.of('entries', this.membership.key, subjectOfEntries(run), 0, this.#newId());
    const document = await this.#sealed(name, run);
    if (document.sealed.length <= LONGEST_INLINE || run.length === 1) return [document];
    const half = Math.floor(run.length / 2);
    return [...(await this.#sealEntries(run.slice(0, half))), ...(await this.#sealEntries(run.slice(half)))];
  }

  async #sealed({ id }: DocumentName, content: unknown): Promise<SealedDocument> {
    return { id, format: FORMAT, sealed: await this.#cipher.seal(id, JSON.stringify(content)) };
  }
}

export const subjectOfEntries = (run: readonly Entry[]): string =>
  subjectOf({ stream: run[0]!.stream, from: run[0]!.n, to: run.at(-1)!.n });

function sealedIn(document: SealedDocument | undefined): string {
  if (document && document.format > FORMAT) throw new NeedsUpdate();
  if (typeof document?.sealed !== 'string') throw new NotAuthentic('A document is missing from the server.');
  return document.sealed;
}
