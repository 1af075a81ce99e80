import type { Member } from '../app/ports/journal.ts';
import type { RowSet } from '../app/ports/row-set.ts';
import type { ChangeCounts, NumberRange, NumberSeries } from '../app/ports/store.ts';
import type { ShopSettings } from '../domain/settings/shop-settings.ts';
import type { Flushable } from './repositories/row-repository.ts';
import type { Row, Rows } from './row-store.ts';

export interface MetaValues {
  /** `null` until the shop is set up. */
  readonly settings: Partial<ShopSettings> | null;
  /** `revision` is a new id after every change to any product. */
  readonly catalog: { readonly revision: string; readonly count: number; readonly nextPosition: number };
  readonly numbers: Readonly<Record<NumberSeries, number>>;
  readonly skippedNumbers: Readonly<Partial<Record<NumberSeries, readonly NumberRange[]>>>;
  readonly changeCounts: ChangeCounts;
  readonly daysAhead: number;
  /** `null` unless the shop is shared. It is in no backup, so a backup restores as a shop that is not. */
  readonly member: Omit<Member, 'letter'> | null;
  /** The letter that `numbers` count under. */
  readonly letter: string;
  /** The highest numbers that other devices are known to have issued, by letter. */
  readonly othersNumbers: Readonly<Record<string, { readonly invoice: number; readonly creditNote: number }>>;
  /** The latest time that this device has given or seen, and how far that has been ahead of its own clock. */
  readonly logicalClock: { readonly time: number; readonly lead: number };
  /** The products that a merge has left unfit for sale. They need attention, and are no fault in the books. */
  readonly contradictedSkus: readonly string[];
}

const INITIAL: MetaValues = {
  settings: null,
  catalog: { revision: '', count: 0, nextPosition: 0 },
  numbers: { order: 0, invoice: 0, creditNote: 0 },
  skippedNumbers: {},
  changeCounts: {},
  daysAhead: 0,
  member: null,
  letter: '',
  othersNumbers: {},
  logicalClock: { time: 0, lead: 0 },
  contradictedSkus: [],
};

interface MetaRow extends Row {
  readonly value: unknown;
}

/** The few values that nearly every transaction needs, read together at its start. */
export class Meta implements Flushable {
  readonly #rows: Rows;
  readonly #read: RowSet | undefined;
  #values: MetaValues;
  readonly #changed = new Set<keyof MetaValues>();
  readonly #unwritten = new Set<keyof MetaValues>();

  private constructor(rows: Rows, values: MetaValues, read?: RowSet) {
    this.#read = read;
    this.#rows = rows;
    this.#values = values;
  }

  /** Only the values that are then asked for are noted in `read`, because nearly every commit changes one of the rest. */
  static async read(rows: Rows, read?: RowSet): Promise<Meta> {
    const stored = await rows.all<MetaRow>('meta');
    return new Meta(rows, { ...INITIAL, ...Object.fromEntries(stored.map(({ id, value }) => [id, value])) }, read);
  }

  get<Key extends keyof MetaValues>(key: Key): MetaValues[Key] {
    this.#read?.add('meta', [key]);
    return this.#values[key];
  }

  set<Key extends keyof MetaValues>(key: Key, value: MetaValues[Key]): void {
    this.#values = { ...this.#values, [key]: value };
    this.#changed.add(key);
    this.#unwritten.add(key);
  }

  hasChanged(key: keyof MetaValues): boolean {
    return this.#changed.has(key);
  }

  async flush(): Promise<void> {
    const changed = [...this.#unwritten].map((id): MetaRow => ({ id, value: this.#values[id] }));
    this.#unwritten.clear();
    if (changed.length > 0) await this.#rows.put('meta', changed);
  }
}
