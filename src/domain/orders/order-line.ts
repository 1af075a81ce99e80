import type { Quote } from '../pricing/quote.ts';

/**
 * Something that belongs to one line of an order. A line is known by its place on the order, counted from 0, which
 * never changes. A SKU would not do, because two lines may have the same one.
 */
export interface OnLine {
  /** Absent from what was stored before version 3, when no two lines had the same SKU. */
  readonly line?: number;
}

export interface LineQuantity {
  readonly line: number;
  readonly quantity: number;
}

export function lineOf({ lines }: Quote, entry: OnLine & { readonly lineSku?: string; readonly sku: string }): number {
  return entry.line ?? lines.findIndex(({ sku }) => sku === (entry.lineSku ?? entry.sku));
}
