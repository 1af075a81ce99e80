import type { Repository } from '../../app/ports/repositories.ts';
import { NotSaved, UnreadableRecord } from '../../app/ports/store.ts';
import { NotFound } from '../../domain/shared/errors.ts';
import { Observable } from '../../domain/shared/observable.ts';
import type { Range, Row, Rows, Table } from '../row-store.ts';
import { UnreadableRecords } from '../unreadable-records.ts';

/** Turns one kind of object into a row and back. */
export interface Mapper<Entity, Stored extends Row> {
  readonly table: Table;
  /** For messages: "There is no order ORD-1." */
  readonly noun: string;
  idOf(entity: Entity): string;
  /** `earlier` is the row that the object was loaded from, if any. */
  toRow(entity: Entity, earlier?: Stored): Stored;
  fromRow(row: Stored): Entity;
}

/** A part of the unit of work that may have something to write at its end. */
export interface Flushable {
  readonly unreadable?: UnreadableRecords;
  flush(): Promise<void>;
}

/** Hands out one object for each id, watches it, and writes it at the end if it has changed. */
export class RowRepository<Entity, Stored extends Row> implements Repository<Entity>, Flushable {
  readonly unreadable = new UnreadableRecords();
  protected readonly rows: Rows;
  readonly #mapper: Mapper<Entity, Stored>;
  /** A removed object is kept as `undefined`. */
  readonly #known = new Map<string, { entity: Entity | undefined; row?: Stored }>();
  readonly #changed = new Set<string>();
  readonly #unsubscribes: (() => void)[] = [];

  constructor(rows: Rows, mapper: Mapper<Entity, Stored>) {
    this.rows = rows;
    this.#mapper = mapper;
  }

  async find(id: string): Promise<Entity | undefined> {
    if (this.#known.has(id)) return this.#known.get(id)?.entity;
    const [row] = await this.rows.get<Stored>(this.#mapper.table, [String(id)]);
    try {
      return row && this.#entityOf(row);
    } catch (cause) {
      throw new UnreadableRecord(this.#nameOf(id), cause);
    }
  }

  async get(id: string): Promise<Entity> {
    const entity = await this.find(id);
    if (!entity) throw new NotFound(`There is no ${this.#mapper.noun} ${id}.`);
    return entity;
  }

  async all(): Promise<Entity[]> {
    return this.entitiesOf(await this.rows.all<Stored>(this.#mapper.table));
  }

  count(): Promise<number> {
    return this.rows.count(this.#mapper.table);
  }

  add(entity: Entity): void {
    const id = this.#mapper.idOf(entity);
    this.#known.set(id, { ...this.#known.get(id), entity });
    this.#changed.add(id);
  }

  remove(id: string): void {
    this.#known.set(id, { entity: undefined });
    this.#changed.add(id);
  }

  async flush(): Promise<void> {
    for (const unsubscribe of this.#unsubscribes) unsubscribe();
    const { table } = this.#mapper;
    const changed = [...this.#changed].map((id) => ({ id, ...this.#known.get(id) }));
    const kept = changed.flatMap(({ entity, row }) =>
      entity ? [this.#readable(this.#mapper.toRow(entity, row))] : [],
    );
    const removed = changed.filter(({ entity }) => !entity).map(({ id }) => id);
    if (removed.length > 0) await this.rows.delete(table, removed);
    if (kept.length > 0) await this.rows.put(table, kept);
  }

  /** The objects that `flush` will write, each with the row that it was loaded from. */
  protected get changes(): { entity: Entity; row?: Stored }[] {
    return [...this.#changed].flatMap((id) => {
      const { entity, row } = this.#known.get(id) ?? {};
      return entity ? [{ entity, row }] : [];
    });
  }

  /** Sees what is committed, not what this unit of work has yet to write. */
  protected async lookUp(keys: Range): Promise<Entity[]> {
    return this.entitiesOf(await this.rows.lookUp<Stored>(this.#mapper.table, keys));
  }

  /** A row that cannot be read is left out, and noted. */
  protected entitiesOf(rows: readonly Stored[]): Entity[] {
    return rows.flatMap((row) => this.unreadable.attempt(this.#nameOf(row.id), () => this.#entityOf(row)) ?? []);
  }

  #entityOf(row: Stored): Entity | undefined {
    if (!this.#known.has(row.id)) this.#watch(row);
    return this.#known.get(row.id)?.entity;
  }

  /** Nothing is stored that could not be read back. */
  #readable(row: Stored): Stored {
    try {
      this.#mapper.fromRow(row);
      return row;
    } catch (cause) {
      throw new NotSaved(`Not saved. ${new UnreadableRecord(`This ${this.#mapper.noun}`, cause).message}`, { cause });
    }
  }

  #nameOf(id: string): string {
    return `The ${this.#mapper.noun} ${id}`;
  }

  #watch(row: Stored): void {
    const entity = this.#mapper.fromRow(row);
    this.#known.set(row.id, { entity, row });
    if (!(entity instanceof Observable)) return;
    this.#unsubscribes.push(entity.subscribe(() => this.#changed.add(row.id)));
    this.#changed.delete(row.id); // `subscribe` calls its listener once at the start.
  }
}
