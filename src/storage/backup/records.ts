import type { Asset } from '../../app/ports/repositories.ts';
import { TABLES, type Row, type Table } from '../row-store.ts';

export type ShopRows = ReadonlyMap<Table, readonly Row[]>;

/** A record is `[table, row]`, with an asset's bytes in base 64. */
export function* toRecords(tables: ShopRows): Generator<[Table, unknown]> {
  for (const [table, rows] of tables) {
    for (const row of rows) yield [table, table === 'assets' ? { ...row, bytes: toBase64((row as Asset).bytes) } : row];
  }
}

export function fromRecords(records: readonly unknown[]): ShopRows {
  const tables = new Map<Table, Row[]>(TABLES.map((table) => [table, []]));
  for (const record of records) {
    const [table, row] = record as [Table, Row & { bytes: string }];
    const rows = tables.get(table);
    if (!rows || typeof row.id !== 'string') throw new Error(`It has a record that fits no table: "${table}".`);
    rows.push(table === 'assets' ? ({ ...row, bytes: fromBase64(row.bytes) } as Row) : row);
  }
  return tables;
}

function toBase64(bytes: Uint8Array): string {
  const STEP = 0x6000; // A multiple of three, so that the pieces join without padding.
  let text = '';
  for (let at = 0; at < bytes.length; at += STEP) text += btoa(String.fromCharCode(...bytes.subarray(at, at + STEP)));
  return text;
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
}
