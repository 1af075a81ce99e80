import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { StockMovement } from '../../domain/stock/stock-movement.ts';
import type { CatalogPage } from '../repositories/stored-products.ts';
import type { MovementBatch } from '../repositories/stored-stock.ts';
import type { Row, Table } from '../row-store.ts';
import { fromColumns, toColumns, type Columns } from './columns.ts';

/** A shorter way to write one table's rows. */
interface Shorthand<Full extends Row = Row, Short = unknown> {
  shorten(row: Full): Short;
  expand(short: Short): Full;
}

const AS_IT_IS: Shorthand<Row, Row> = { shorten: (row) => row, expand: (row) => row };

const CATALOG_PAGE: Shorthand<CatalogPage, Omit<CatalogPage, 'products'> & { positions: number[]; data: Columns }> = {
  shorten: ({ products, ...page }) => ({
    ...page,
    positions: products.map(({ position }) => position),
    data: toColumns(products.map(({ data }) => data)),
  }),
  expand: ({ positions, data, ...page }) => ({
    ...page,
    products: fromColumns<ProductData>(data).map((data, at) => ({ position: positions[at]!, data })),
  }),
};

const MOVEMENT_BATCH: Shorthand<MovementBatch, Row & { movements: Columns }> = {
  shorten: (batch) => ({ ...batch, movements: toColumns(batch.movements) }),
  expand: (batch) => ({ ...batch, movements: fromColumns<StockMovement>(batch.movements) }),
};

/**
 * The tables whose rows hold hundreds of values and have no lookups. IndexedDB clones an object value by value, and
 * twice when it writes one, so these rows go in as JSON text, which it copies in one piece.
 */
const PACKED: Partial<Record<Table, Shorthand>> = {
  catalogPages: CATALOG_PAGE,
  movements: MOVEMENT_BATCH,
  stockPages: AS_IT_IS,
  summaries: AS_IT_IS,
};

interface PackedRow extends Row {
  readonly json: string;
}

export function pack(table: Table, row: Row): Row | PackedRow {
  const shorthand = PACKED[table];
  return shorthand ? { id: row.id, json: JSON.stringify(shorthand.shorten(row)) } : row;
}

/** A row that version 1 wrote is not packed, and stays so until it next changes. */
export function unpack<Stored extends Row>(table: Table, row: Stored | PackedRow): Stored {
  const shorthand = PACKED[table];
  return (shorthand && 'json' in row ? shorthand.expand(JSON.parse(row.json)) : row) as Stored;
}
