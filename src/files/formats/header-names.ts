import type { Column } from '../cells/column.ts';
import type { Sheet } from '../cells/sheet.ts';
import { keyOf } from '../cells/words.ts';

/** The names that a format's columns go by. Case, accents, spacing and punctuation do not matter. */
export class HeaderNames<Field extends string> {
  readonly #fields: Field[];
  readonly #fieldsByKey = new Map<string, Field>();

  /** Each field's names are separated by `|`. */
  constructor(names: Record<Field, string>) {
    this.#fields = Object.keys(names) as Field[];
    for (const field of this.#fields) {
      for (const name of names[field].split('|')) this.#fieldsByKey.set(keyOf(name), field);
    }
  }

  /** A header may end with a unit in brackets: `Weight (kg)`. */
  fieldOf(header: string): Field | undefined {
    return this.#fieldsByKey.get(keyOf(header)) ?? this.#fieldsByKey.get(keyOf(splitUnit(header).name));
  }

  fieldsIn(headers: readonly string[]): Set<Field> {
    return new Set(headers.flatMap((header) => this.fieldOf(header) ?? []));
  }

  columnsOf(sheet: Sheet): Record<Field, Column> {
    const found = sheet.headers.map((header) => this.fieldOf(header));
    const columns = this.#fields.map((field) => [field, sheet.column(found.indexOf(field))]);
    return Object.fromEntries(columns) as Record<Field, Column>;
  }
}

export function splitUnit(header: string): { name: string; unit?: string } {
  const [, name, unit] = /^(.{1,80}?)[([]([^()[\]]{1,20})[)\]]$/.exec(header.normalize('NFKC')) ?? [];
  return name ? { name, unit: unit?.trim() } : { name: header };
}
