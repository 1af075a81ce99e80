import type { Asset } from '../../app/ports/repositories.ts';
import { TABLES, type Row, type Rows, type Table } from '../row-store.ts';
import { pieceOf, valuesIn, type Piece } from './piece.ts';

// A record is `[table, row]`, with an asset's bytes in base 64.

export type ShopRows = Record<(typeof TABLES)[number], Row[]>;

export function pieceOfRows(table: Table, rows: readonly Row[]): Piece {
  const written = (row: Row): unknown => (table === 'assets' ? { ...row, bytes: toBase64((row as Asset).bytes) } : row);
  return pieceOf(rows.map((row) => [table, written(row)]));
}

export function rowsIn(piece: Piece): ShopRows {
  const tables = new Map<string, Row[]>(TABLES.map((table) => [table, []]));
  for (const record of valuesIn(piece)) {
    const [table, row] = record as [Table, Row & { bytes: string }];
    const rows = tables.get(table);
    if (!rows || typeof row.id !== 'string') throw new Error(`It has a record that fits no table: "${table}".`);
    rows.push(table === 'assets' ? ({ ...row, bytes: fromBase64(row.bytes) } as Row) : row);
  }
  return Object.fromEntries(tables) as ShopRows;
}

export async function putAll(rows: Rows, shopRows: Partial<ShopRows>): Promise<void> {
  for (const table of TABLES) await rows.put(table, shopRows[table] ?? []);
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
