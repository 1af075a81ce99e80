import type { UndoableEdit, UndoList } from '../../app/ports/product-repository.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { Row, Rows, Table } from '../row-store.ts';

const MOST_EDITS = 5;
const LIST = 'list';

interface ListRow extends Row {
  readonly edits: readonly (UndoableEdit & { readonly assetIds: readonly string[] })[];
}

/** JSON text, which IndexedDB copies in one piece however many products it describes. */
interface ReplacedRow extends Row {
  readonly json: string;
}

/** One row lists the edits. Each edit has a row for what it replaced, and one for each asset that it set aside. */
export class StoredUndoList implements UndoList {
  readonly #rows: Rows;

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  async edits(): Promise<ListRow['edits'][number][]> {
    const [list] = await this.#rows.get<ListRow>('undo', [LIST]);
    return [...(list?.edits ?? [])];
  }

  async add(edit: UndoableEdit, replaced: unknown, assetIds: readonly string[]): Promise<void> {
    const edits = [{ ...edit, assetIds }, ...(await this.edits())];
    for (const { id, assetIds: dropped } of edits.splice(MOST_EDITS)) {
      await this.#rows.delete('undo', [id, ...dropped.map((assetId) => `${id}/${assetId}`)]);
    }
    for (const id of assetIds) await this.#move(['assets', id], ['undo', `${edit.id}/${id}`]);
    const row: ReplacedRow = { id: edit.id, json: JSON.stringify(replaced) };
    await this.#rows.put('undo', [row]);
    await this.#saveList(edits);
  }

  async noteEdited({ sku, arrival }: Pick<ProductData, 'sku' | 'arrival'>): Promise<void> {
    const edits = await this.edits();
    const adding = edits.find(({ id, editedSince }) => id === arrival && !editedSince.includes(sku));
    if (!adding) return;
    await this.#saveList(edits.with(edits.indexOf(adding), { ...adding, editedSince: [...adding.editedSince, sku] }));
  }

  async take(editId: string): Promise<{ replaced: unknown; assetIds: readonly string[] }> {
    const edits = await this.edits();
    const assetIds = edits.find(({ id }) => id === editId)?.assetIds ?? [];
    for (const id of assetIds) await this.#move(['undo', `${editId}/${id}`], ['assets', id]);
    const [row] = await this.#rows.get<ReplacedRow>('undo', [editId]);
    await this.#rows.delete('undo', [editId]);
    await this.#saveList(edits.filter(({ id }) => id !== editId));
    return { replaced: JSON.parse(row!.json), assetIds };
  }

  /** One row at a time, because a file can be 100 MB. */
  async #move([from, fromId]: [Table, string], [to, toId]: [Table, string]): Promise<void> {
    const [row] = await this.#rows.get(from, [fromId]);
    if (!row) return;
    await this.#rows.put(to, [{ ...row, id: toId }]);
    await this.#rows.delete(from, [fromId]);
  }

  #saveList(edits: ListRow['edits']): Promise<void> {
    const row: ListRow = { id: LIST, edits };
    return this.#rows.put('undo', [row]);
  }
}
