import type { Row, Table } from '../row-store.ts';

/**
 * The tables whose rows hold hundreds of values and have no lookups. IndexedDB clones an object value by value, and
 * twice when it writes one, so these rows go in as JSON text, which it copies in one piece.
 */
const PACKED: readonly Table[] = ['catalogPages', 'stockPages', 'movements', 'summaries'];

interface PackedRow extends Row {
  readonly json: string;
}

export function pack(table: Table, row: Row): Row | PackedRow {
  return PACKED.includes(table) ? { id: row.id, json: JSON.stringify(row) } : row;
}

/** A row that version 1 wrote is not packed. It stays so until it next changes. */
export function unpack<Stored extends Row | undefined>(table: Table, row: Stored): Stored {
  return row && 'json' in row && PACKED.includes(table) ? JSON.parse(row.json as string) : row;
}
