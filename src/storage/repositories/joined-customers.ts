import type { Row, Rows } from '../row-store.ts';

/** Kept for each of the customers that two devices added with one email, and that a merge has made one. */
export interface JoinedRow extends Row {
  /** The first is the one that the customer's row and ledgers are stored under. */
  readonly value: { readonly ids: readonly string[] };
}

export const joinedRowId = (customerId: string): string => `${customerId}/ids`;

/** Every id by which a customer is known. Nearly always, that is just the one given. */
export async function idsOfCustomer(rows: Rows, customerId: string): Promise<readonly string[]> {
  const [row] = await rows.get<JoinedRow>('ledger', [joinedRowId(customerId)]);
  return row?.value.ids ?? [customerId];
}
