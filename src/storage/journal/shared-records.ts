import type { Fields, EditedRecord } from '../../domain/merging/edited-record.ts';
import { fieldsChanged, mergeRecords, withEdit, writtenWhole } from '../../domain/merging/edited-record.ts';
import { flatten, unflatten } from '../../domain/merging/flat-fields.ts';
import type { Stamp } from '../../domain/merging/stamp.ts';
import { startingWith, type Row } from '../row-store.ts';
import type { SharedRecord } from './facts.ts';
import { SHAPES } from './record-shapes.ts';
import type { Transaction } from './transaction.ts';
import type { RowChange } from './written-rows.ts';

type Table = SharedRecord['table'];

/** A record that has no such row has not changed since before the shop was shared. */
interface EditsRow extends Row {
  readonly record: EditedRecord;
}

const editsId = (table: Table, id: string): string => `edits/${table}/${id}`;

const fieldsOf = (table: Table, row: Row | undefined): Fields | undefined => row && flatten(SHAPES[table].valueOf(row));

/** The settings, documents, discounts and subscriptions, which all merge field by field. */
export class SharedRecords {
  readonly #in: Transaction;

  constructor(transaction: Transaction) {
    this.#in = transaction;
  }

  async record(table: Table, changes: readonly RowChange<Row>[], stamp: Stamp): Promise<SharedRecord[]> {
    const edits = changes
      .filter(({ id }) => SHAPES[table].isShared(id))
      .map(({ id, before, after }) => ({ id, before: fieldsOf(table, before), after: fieldsOf(table, after) }))
      .filter(({ before, after }) => !before !== !after || fieldsChanged(before ?? {}, after ?? {}).length > 0);
    const stored = await this.#in.find<EditsRow>(
      'journal',
      edits.map(({ id }) => editsId(table, id)),
    );
    const facts = edits.map(({ id, before, after }): SharedRecord => {
      const earlier = stored.get(editsId(table, id))?.record ?? (before && writtenWhole(before, ''));
      // A document's first value is an edit of an empty one, so that two devices can each set a key of it first.
      if (!earlier && table === 'documents')
        return edited(table, id, withEdit(writtenWhole({}, ''), {}, after!, stamp));
      return edited(table, id, before && after ? withEdit(earlier!, before, after, stamp) : writtenWhole(after, stamp));
    });
    await this.#keep(facts);
    return facts;
  }

  async merge(facts: readonly SharedRecord[]): Promise<void> {
    for (const { table, id, record: theirs } of facts) {
      if (!SHAPES[table].isShared(id)) continue;
      const [[edits], [row]] = await Promise.all([
        this.#in.rows.get<EditsRow>('journal', [editsId(table, id)]),
        this.#in.rows.get(table, [id]),
      ]);
      const ours = edits?.record ?? (row && writtenWhole(fieldsOf(table, row), ''));
      const record = ours ? mergeRecords(ours, theirs) : theirs;
      await this.#keep([edited(table, id, record)]);
      await SHAPES[table].write(this.#in, id, record.isRemoved ? undefined : unflatten(record.fields));
    }
  }

  /** Those that are removed too. */
  async ids(table: Table): Promise<string[]> {
    const prefix = editsId(table, '');
    const [live, edits] = await Promise.all([
      this.#in.rows.ids(table),
      this.#in.rows.ids('journal', startingWith(prefix)),
    ]);
    return [...new Set([...live, ...edits.map((id) => id.slice(prefix.length))])].filter(SHAPES[table].isShared);
  }

  async facts(table: Table, ids: readonly string[]): Promise<SharedRecord[]> {
    const editsIds = ids.map((id) => editsId(table, id));
    const [edits, rows] = await Promise.all([
      this.#in.rows.get<EditsRow>('journal', editsIds),
      this.#in.rows.get(table, ids),
    ]);
    return ids.map((id, at) => edited(table, id, edits[at]?.record ?? writtenWhole(fieldsOf(table, rows[at]), '')));
  }

  #keep(facts: readonly SharedRecord[]): Promise<void> {
    return this.#in.put(
      'journal',
      facts.map(({ table, id, record }): EditsRow => ({ id: editsId(table, id), record })),
    );
  }
}

const edited = (table: Table, id: string, record: EditedRecord): SharedRecord => ({
  kind: 'record',
  table,
  id,
  record,
});
