import { InvalidValue } from './errors.ts';
import { nounFor } from './field-nouns.ts';

/** Trims text that must be there. The value is `unknown` because scripts and files can hand over anything. */
export function requiredText(field: string, value: unknown, maxLength = 200, label?: string): string {
  const text = optionalText(field, value, maxLength, label);
  if (text === undefined) throw new InvalidValue(field, `Enter the ${label ?? nounFor(field)}.`);
  return text;
}

export function optionalText(field: string, value: unknown, maxLength = 200, label?: string): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== 'string') throw new InvalidValue(field, `The ${label ?? nounFor(field)} must be text.`);
  const text = value.trim();
  if (text.length > maxLength && [...text].length > maxLength) {
    throw new InvalidValue(field, `The ${label ?? nounFor(field)} can have at most ${maxLength} characters.`);
  }
  return text || undefined;
}

export function wholeNumber(
  field: string,
  value: unknown,
  min: number,
  max = Number.MAX_SAFE_INTEGER,
  label?: string,
): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  const range = max === Number.MAX_SAFE_INTEGER ? `, ${min} or more` : ` from ${min} to ${max.toLocaleString('en')}`;
  throw new InvalidValue(field, `The ${label ?? nounFor(field)} must be a whole number${range}.`);
}

export function oneOf<Choice extends string>(field: string, value: unknown, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) {
    throw new InvalidValue(
      field,
      `The ${nounFor(field)} must be one of ${choices.join(', ')}, not "${String(value)}".`,
    );
  }
  return choice;
}

export function yesOrNo(field: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw new InvalidValue(field, `The ${nounFor(field)} must be true or false.`);
  return value;
}

export function list(field: string, value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new InvalidValue(field, `The ${nounFor(field)} must be a list.`);
  return value;
}
