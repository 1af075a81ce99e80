import { skuOf } from '../catalog/sku.ts';
import { Money } from '../money/money.ts';
import type { Totals } from '../pricing/quote.ts';
import { optionalText, requiredText, wholeNumber } from '../shared/checks.ts';
import { InvalidValue, ShopError } from '../shared/errors.ts';

export const MOST_LINES = 100;
export const MOST_UNITS = 9999;
const MOST_CHOICES = 50;

export type LinkFault = 'missing' | 'several' | 'too-long' | 'cut-short' | 'damaged' | 'newer' | 'other-shop';

/** A link that cannot be used. `fault` names the cause for programs, and the message names it for people. */
export class LinkRefused extends ShopError {
  override name = 'LinkRefused';

  constructor(
    readonly fault: LinkFault,
    message: string,
  ) {
    super(message);
  }
}

/** A line of an order request or of a reply. */
export interface LinkLine {
  readonly sku: string;
  readonly quantity: number;
  /** What the line cost when the link was made. It is only ever shown, and never charged. */
  readonly amount: string;
  readonly measure?: string;
  readonly modifiers?: readonly string[];
}

export type LinkTotals = Readonly<Record<keyof Totals, string>>;

export function linkTotalsOf({ subtotal, discount, shipping, tax, total }: Totals): LinkTotals {
  const amounts = Object.entries({ subtotal, discount, shipping, tax, total });
  return Object.fromEntries(amounts.map(([name, money]) => [name, money.toJSON().amount])) as LinkTotals;
}

// Anybody can write a link, so each function below takes nothing on trust and keeps only the fields that it knows.

export function checkedId(field: string, value: unknown, shape = /^[\w-]{1,50}$/): string {
  if (typeof value === 'string' && shape.test(value)) return value;
  throw new InvalidValue(field, 'It has a code that no shop makes.');
}

export function checkedAmount(field: string, value: unknown, currency: string): Money {
  if (typeof value === 'string' && /^\d{1,15}(\.\d{1,3})?$/.test(value)) return Money.of(value, currency, field);
  throw new InvalidValue(field, 'One of its prices or totals is not an amount.');
}

export function checkedTotals(totals: LinkTotals | undefined, currency: string): Totals {
  const amount = (name: keyof Totals): Money => checkedAmount(name, totals?.[name], currency);
  return {
    subtotal: amount('subtotal'),
    discount: amount('discount'),
    shipping: amount('shipping'),
    tax: amount('tax'),
    total: amount('total'),
  };
}

export function checkLineCount(lines: unknown): void {
  if (!Array.isArray(lines) || lines.length === 0) throw new InvalidValue('items', 'An order needs at least one item.');
  if (lines.length > MOST_LINES) throw new InvalidValue('items', `An order can have at most ${MOST_LINES} lines.`);
}

export function checkedLines(lines: readonly LinkLine[], currency: string): LinkLine[] {
  checkLineCount(lines);
  return lines.map((line) => ({
    sku: skuOf(line?.sku),
    quantity: wholeNumber('quantity', line.quantity, 1, MOST_UNITS, 'quantity'),
    amount: checkedAmount('amount', line.amount, currency).toJSON().amount,
    measure: checkedMeasure(line.measure),
    modifiers: checkedChoices(line.modifiers),
  }));
}

function checkedMeasure(value: unknown): string | undefined {
  const measure = optionalText('measure', value, 20, 'measure');
  if (measure === undefined || /^\d{1,7}(\.\d{1,3})?$/.test(measure)) return measure;
  throw new InvalidValue('measure', 'A measure is a number with at most three decimals.');
}

function checkedChoices(choices: unknown): string[] | undefined {
  if (choices === undefined) return undefined;
  if (!Array.isArray(choices) || choices.length > MOST_CHOICES) {
    throw new InvalidValue('modifiers', `A line can have at most ${MOST_CHOICES} choices.`);
  }
  return choices.map((choice) => requiredText('modifiers', choice, 200, 'choice'));
}
