import { Money, type MoneyJson } from '../domain/money/money.ts';

/** IndexedDB's cloning drops classes and `#private` fields, so objects are stored as their JSON. */
export const toPlain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

function isMoney(value: object): value is MoneyJson {
  return 'currency' in value && 'amount' in value && Object.keys(value).length === 2;
}

/** Undoes `toPlain` as far as `Money` goes. Each mapper then rebuilds its own classes, which check what they get. */
export function withMoney<Revived>(value: unknown): Revived {
  if (typeof value !== 'object' || value === null) return value as Revived;
  if (Array.isArray(value)) return value.map(withMoney) as Revived;
  if (isMoney(value)) return Money.of(value.amount, value.currency) as Revived;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withMoney(field)])) as Revived;
}
