type Plain = Record<string, unknown>;

/**
 * A list of like objects with each field's name written once: `{ sku: ['A', 'B'], type: ['physical'] }`.
 * A value that all of them share is written once too, and `null` stands for a field that one does not have.
 */
export interface Columns {
  readonly length: number;
  readonly fields: Record<string, unknown[]>;
}

export function toColumns(objects: readonly object[]): Columns {
  const { length } = objects;
  const fields: Columns['fields'] = Object.create(null);
  (objects as Plain[]).forEach((object, at) => {
    for (const name in object) (fields[name] ??= new Array(length).fill(null))[at] = object[name];
  });
  for (const values of Object.values(fields)) if (values.every((value) => value === values[0])) values.length = 1;
  return { length, fields };
}

export function fromColumns<Item>({ length, fields }: Columns): Item[] {
  const objects = Array.from({ length }, (): Plain => ({}));
  for (const [name, values] of Object.entries(fields)) {
    objects.forEach((object, at) => {
      const value = values[values.length > 1 ? at : 0];
      if (value !== null) object[name] = value;
    });
  }
  return objects as Item[];
}
