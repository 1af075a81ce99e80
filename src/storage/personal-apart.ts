import { ForwardingRows } from './forwarding-rows.ts';
import type { IdRange, Range, Row, Table } from './row-store.ts';

/** An order's or a customer's row as its mapper sees it. */
export interface WholeRow extends Row {
  /** Whatever could name a person. No figure depends on it. */
  readonly personal?: { readonly isErased?: unknown };
  /** The keys that are made from `personal`. */
  readonly personalLookups?: readonly string[];
}

/** A row of the table `personal`. Its id and each of its lookups start with the table of the row that it belongs to. */
interface PersonalRow extends Row {
  readonly of: string;
  readonly personal: object;
}

/** The two rows in which a whole one is stored. */
interface Halves {
  readonly figures?: Row;
  readonly personal?: PersonalRow;
}

const isSplit = (table: Table): boolean => table === 'orders' || table === 'customers';

/** Only these kinds of key can come from personal details, so no other lookup need ask both tables. */
const mayBePersonal = (table: Table, { from }: Range): boolean => isSplit(table) && /^(email|name|word):/.test(from);

const detailsId = (table: Table, id: string): string => `${table}/${id}`;

/** The row that says that a customer was erased. It is added when their details are deleted, and keeps them listed. */
const erasureId = (id: string): string => `customers/${id}/erased`;

/**
 * Stores an order or a customer as two rows: the figures in their own table, and whatever could name a person in
 * `personal`. It joins them when they are read, and writes only a half that has changed. So erasing someone deletes
 * their personal rows, and never touches a row of figures.
 *
 * A row from before version 3 holds everything. It is read as it is, and split when it is next written.
 */
export class PersonalApart extends ForwardingRows {
  /** What is stored for each row that this transaction has read or written, by `detailsId`. */
  readonly #stored = new Map<string, Halves>();
  readonly #written = new Set<Table>();

  override async get<Stored extends Row>(table: Table, ids: readonly string[]): Promise<(Stored | undefined)[]> {
    if (!isSplit(table)) return super.get(table, ids);
    const [figures, personal] = await Promise.all([super.get(table, ids), this.#personalOf(table, ids)]);
    return ids.map((id, at) => this.#join<Stored>(table, id, { figures: figures[at], personal: personal.get(id) }));
  }

  override async all<Stored extends Row>(table: Table, ids?: IdRange): Promise<Stored[]> {
    const figures = await super.all<Stored>(table, ids);
    if (!isSplit(table) || figures.length === 0) return figures;
    const span = { from: detailsId(table, figures[0]!.id), to: detailsId(table, `${figures.at(-1)!.id}\uffff`) };
    return this.#joinAll(table, figures, byOwner(await super.all<PersonalRow>('personal', span)));
  }

  override async lookUp<Stored extends Row>(table: Table, keys: Range): Promise<Stored[]> {
    if (!isSplit(table)) return super.lookUp(table, keys);
    const figures = await (mayBePersonal(table, keys) ? this.#lookUpInBoth(table, keys) : super.lookUp(table, keys));
    const ids = figures.map(({ id }) => id);
    return this.#joinAll(table, figures, await this.#personalOf(table, ids));
  }

  override async count(table: Table, keys?: Range): Promise<number> {
    if (!keys || !mayBePersonal(table, keys)) return super.count(table, keys);
    const counts = await Promise.all([super.count(table, keys), super.count('personal', personalRange(table, keys))]);
    return counts[0] + counts[1];
  }

  override async put(table: Table, rows: readonly Row[]): Promise<void> {
    if (!isSplit(table)) return super.put(table, rows);
    await this.#write(table, new Map(rows.map((row) => [row.id, split(table, row)])));
  }

  override async delete(table: Table, ids: readonly string[]): Promise<void> {
    if (!isSplit(table)) return super.delete(table, ids);
    await Promise.all([super.delete(table, ids), this.#write(table, new Map(ids.map((id) => [id, {}])))]);
  }

  override async clear(table: Table): Promise<void> {
    return isSplit(table) ? this.delete(table, await this.ids(table)) : super.clear(table);
  }

  override hasWritten(table: Table): boolean {
    return this.#written.has(table) || super.hasWritten(table);
  }

  async #write(table: Table, rows: ReadonlyMap<string, Halves>): Promise<void> {
    const [figures, personal, deleted]: [Row[], Row[], string[]] = [[], [], []];
    for (const [id, after] of rows) {
      const before = this.#stored.get(detailsId(table, id));
      if (after.figures && differs(before?.figures, after.figures)) figures.push(after.figures);
      if (after.personal && differs(before?.personal, after.personal)) personal.push(after.personal);
      const earlierIds = before ? [before.personal?.id] : personalIds(table, id);
      deleted.push(...earlierIds.filter((one) => one !== undefined).filter((one) => one !== after.personal?.id));
      this.#stored.set(detailsId(table, id), after);
    }
    if (personal.length + deleted.length > 0) this.#written.add(table);
    await Promise.all([
      figures.length > 0 && super.put(table, figures),
      personal.length > 0 && super.put('personal', personal),
      deleted.length > 0 && super.delete('personal', deleted),
    ]);
  }

  /** The rows of figures that have such a key themselves or in their personal half, in order of that key. */
  async #lookUpInBoth(table: Table, keys: Range): Promise<Row[]> {
    const { from, to, reverse, offset = 0, limit = Infinity } = keys;
    const upToPage = { ...keys, offset: 0, limit: offset + limit };
    const [figures, personal] = await Promise.all([
      super.lookUp(table, upToPage),
      super.lookUp<PersonalRow>('personal', personalRange(table, upToPage)),
    ]);
    const keyAmong = (lookups: readonly string[] = []): string => lookups.find((key) => from <= key && key <= to)!;
    const matches = [
      ...figures.map(({ id, lookups }) => ({ id, key: `${keyAmong(lookups)}\0${id}` })),
      ...personal.map((row) => ({ id: row.of, key: `${keyAmong(plainLookups(table, row))}\0${row.of}` })),
    ].sort((a, b) => (a.key < b.key ? -1 : 1));
    const ids = (reverse ? matches.reverse() : matches).slice(offset, offset + limit).map(({ id }) => id);

    const found = new Map(figures.map((row) => [row.id, row]));
    const unread = ids.filter((id) => !found.has(id));
    for (const row of unread.length > 0 ? await super.get(table, unread) : []) if (row) found.set(row.id, row);
    return ids.flatMap((id) => found.get(id) ?? []);
  }

  async #personalOf(table: Table, ids: readonly string[]): Promise<Map<string, PersonalRow>> {
    const wanted = ids.flatMap((id) => personalIds(table, id));
    return byOwner(wanted.length > 0 ? await super.get<PersonalRow>('personal', wanted) : []);
  }

  #joinAll<Stored extends Row>(table: Table, figures: readonly Row[], personal: Map<string, PersonalRow>): Stored[] {
    return figures.map((row) => this.#join<Stored>(table, row.id, { figures: row, personal: personal.get(row.id) })!);
  }

  #join<Stored extends Row>(table: Table, id: string, halves: Halves): Stored | undefined {
    // The answer to a read can arrive after a later write, and is then the older of the two.
    if (!this.#stored.has(detailsId(table, id))) this.#stored.set(detailsId(table, id), halves);
    const { figures, personal } = halves;
    const rest = personal && { personal: personal.personal, personalLookups: plainLookups(table, personal) };
    return figures && ({ ...figures, ...rest } as Stored);
  }
}

function split(table: Table, { personal, personalLookups = [], ...figures }: WholeRow): Halves {
  if (!personal) return { figures };
  const id = personal.isErased ? erasureId(figures.id) : detailsId(table, figures.id);
  const lookups = personalLookups.map((key) => `${table}/${key}`);
  return { figures, personal: { id, of: figures.id, personal, lookups } };
}

const personalIds = (table: Table, id: string): string[] =>
  table === 'customers' ? [detailsId(table, id), erasureId(id)] : [detailsId(table, id)];

const personalRange = (table: Table, keys: Range): Range => ({
  ...keys,
  from: `${table}/${keys.from}`,
  to: `${table}/${keys.to}`,
});

const plainLookups = (table: Table, { lookups = [] }: PersonalRow): string[] =>
  lookups.map((key) => key.slice(`${table}/`.length));

const byOwner = (rows: readonly (PersonalRow | undefined)[]): Map<string, PersonalRow> =>
  new Map(rows.flatMap((row) => (row ? [[row.of, row]] : [])));

/** Field by field, because the order of a row's fields means nothing. */
function differs(before: Row | undefined, after: Row): boolean {
  const names = Object.keys({ ...before, ...after }) as (keyof Row)[];
  return !before || names.some((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]));
}
