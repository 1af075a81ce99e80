import type { Column } from '../cells/column.ts';
import type { Sheet } from '../cells/sheet.ts';
import { keyOf } from '../cells/words.ts';

/** For each column of a sheet, the field that it holds, if any. */
type Layout<Field> = readonly (Field | undefined)[];

/** The names that a format's columns go by. Case, accents, spacing and punctuation do not matter. */
export class HeaderNames<Field extends string> {
  readonly #fields: Field[];
  readonly #fieldsByKey = new Map<string, Field>();
  readonly #others: RegExp | undefined;

  /** Each field's names are separated by `|`. `others` matches the keys of the format's remaining columns. */
  constructor(names: Record<Field, string>, others?: RegExp) {
    this.#fields = Object.keys(names) as Field[];
    this.#others = others;
    for (const field of this.#fields) {
      for (const name of names[field].split('|')) this.#fieldsByKey.set(keyOf(name), field);
    }
  }

  /** A header may end with a unit or a place in brackets: `Weight (kg)`. */
  fieldOf(header: string): Field | undefined {
    return this.#fieldsByKey.get(keyOf(header)) ?? this.#fieldsByKey.get(keyOf(splitUnit(header).name));
  }

  /** Headers in an unknown language are read by their place in `order`, provided that no known one contradicts it. */
  fieldsOf(headers: readonly string[], order: Layout<Field> = []): (Field | undefined)[] {
    const named = headers.map((header) => this.fieldOf(header));
    const isInOrder = named.every((field, at) => !field || !order.includes(field) || order[at] === field);
    return isInOrder ? named.map((field, at) => field ?? order[at]) : named;
  }

  fieldsIn(headers: readonly string[]): Set<Field> {
    return new Set(headers.flatMap((header) => this.fieldOf(header) ?? []));
  }

  has(headers: readonly string[], ...fields: Field[]): boolean {
    const found = this.fieldsIn(headers);
    return fields.every((field) => found.has(field));
  }

  hasAny(headers: readonly string[], ...fields: Field[]): boolean {
    const found = this.fieldsIn(headers);
    return fields.some((field) => found.has(field));
  }

  /** How many of these headers are the format's own. Patterns are loose, so they count only beside two exact names. */
  count(headers: readonly string[], layout: Layout<Field> = this.fieldsOf(headers)): number {
    const exact = new Set(layout.filter(Boolean)).size;
    if (exact < 2) return exact;
    return exact + headers.filter((header, at) => !layout[at] && this.#others?.test(keyOf(header))).length;
  }

  columnsOf(sheet: Sheet, layout: Layout<Field> = this.fieldsOf(sheet.headers)): Record<Field, Column> {
    const columns = this.#fields.map((field) => [field, sheet.column(layout.indexOf(field))]);
    return Object.fromEntries(columns) as Record<Field, Column>;
  }
}

export function splitUnit(header: string): { name: string; unit?: string } {
  const [, name, unit] = /^(.{1,80}?)[([]([^()[\]]{1,80})[)\]]$/.exec(header.normalize('NFKC')) ?? [];
  return name ? { name, unit: unit?.trim() } : { name: header };
}

/** The 2 of `Option 2 name`, in any language. */
export function numberIn(header: string): number | undefined {
  const digits = /\d+/.exec(header.normalize('NFKC'))?.[0];
  return digits ? Number(digits) : undefined;
}

/** Sets of columns such as `Option Name #` and `Option Value #`, for each number from 1 that the sheet has. */
export function numberedColumns(sheet: Sheet, ...names: string[]): Column[][] {
  const sets: Column[][] = [];
  for (let number = 1; ; number++) {
    const set = names.map((name) => sheet.columnNamed(name.replace('#', String(number))));
    if (!set.some(({ exists }) => exists)) return sets;
    sets.push(set);
  }
}
