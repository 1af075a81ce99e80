/** Some of the store's rows, named by table and id: those that a query has read, or that a commit has written. */
export class RowSet {
  /** It is a plain `Map`, so that it can be posted to another tab. */
  readonly byTable: Map<string, Set<string> | 'all'>;

  constructor(byTable: RowSet['byTable'] = new Map()) {
    this.byTable = byTable;
  }

  static allOf(tables: readonly string[]): RowSet {
    return new RowSet(new Map(tables.map((table) => [table, 'all'])));
  }

  get isEmpty(): boolean {
    return this.byTable.size === 0;
  }

  hasTable(table: string): boolean {
    return this.byTable.has(table);
  }

  add(table: string, ids: Iterable<string> | 'all'): void {
    const known = this.byTable.get(table) ?? new Set();
    if (known === 'all' || ids === 'all') return void this.byTable.set(table, 'all');
    for (const id of ids) known.add(id);
    this.byTable.set(table, known);
  }

  addAll(other: RowSet): void {
    for (const [table, ids] of other.byTable) this.add(table, ids);
  }

  without(table: string): RowSet {
    return new RowSet(new Map([...this.byTable].filter(([name]) => name !== table)));
  }

  overlaps(other: RowSet): boolean {
    return [...this.byTable].some(([table, ours]) => {
      const theirs = other.byTable.get(table);
      if (!theirs) return false;
      return ours === 'all' || theirs === 'all' || [...ours].some((id) => theirs.has(id));
    });
  }
}
