import { decimalOf } from '../money/decimal.ts';
import { requiredText, wholeNumber } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import { nounFor } from '../shared/field-nouns.ts';

export type AccessorDecorator<Owner, Value> = (
  target: ClassAccessorDecoratorTarget<Owner, Value>,
  context: ClassAccessorDecoratorContext<Owner, Value>,
) => ClassAccessorDecoratorResult<Owner, Value>;

/** Lets a rule apply to some objects only. */
export interface Conditional<Owner> {
  readonly when?: (owner: Owner) => boolean;
}

/**
 * Makes a decorator that runs `check` on every assignment to an `accessor`.
 * `check` is told the field's name. It returns the value to keep, or throws, and then the old value stays.
 */
export function validator<Owner, Value>(
  check: (value: Value, field: string) => Value,
  { when = () => true }: Conditional<Owner> = {},
): AccessorDecorator<Owner, Value> {
  return (target, context) => ({
    set(value) {
      target.set.call(this, when(this) ? check(value, String(context.name)) : value);
    },
  });
}

export function nonEmptyText<Owner>(
  rule: { maxLength: number; label?: string; pattern?: RegExp; example?: string } & Conditional<Owner>,
): AccessorDecorator<Owner, string> {
  return validator((value, field) => {
    const text = requiredText(field, value, rule.maxLength, rule.label);
    if (rule.pattern?.test(text) === false) {
      throw new InvalidValue(
        field,
        `The ${rule.label ?? nounFor(field)} must look like ${rule.example ?? rule.pattern}.`,
      );
    }
    return text;
  }, rule);
}

export function positiveDecimal<Owner>(rule: { max: string } & Conditional<Owner>): AccessorDecorator<Owner, string> {
  return validator((value, field) => {
    const number = decimalOf(field, value);
    if (number.isZero() || number.gt(rule.max)) {
      throw new InvalidValue(field, `The ${nounFor(field)} must be above 0 and at most ${rule.max}.`);
    }
    return value;
  }, rule);
}

export function boundedInteger<Owner>(
  rule: { min: number; max: number } & Conditional<Owner>,
): AccessorDecorator<Owner, number> {
  return validator((value, field) => wholeNumber(field, value, rule.min, rule.max), rule);
}
