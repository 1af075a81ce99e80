import { list, requiredText, yesOrNo } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import type { ProductData } from './product-data.ts';

export const MOST_OWN_FIELDS = 30;
export const LONGEST_FIELD_NAME = 40;
export const LONGEST_FIELD_VALUE = 500;

/** Something that the seller notes about each product, such as its author or its shelf. */
export interface OwnField {
  readonly name: string;
  /** Whether customers see it. A field that the settings do not list is not shown. */
  readonly shown: boolean;
}

export type FieldValue = readonly [name: string, value: string];

export const isSameField = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** The fields that customers see. With the feature off they see none. */
export function publicFieldsOf(settings: { features: readonly string[]; ownFields: readonly OwnField[] }): OwnField[] {
  return settings.features.includes('ownFields') ? settings.ownFields.filter(({ shown }) => shown) : [];
}

/** What customers may see of a product's fields, in the order of the settings. */
export function shownFields(values: ProductData['fields'], ownFields: readonly OwnField[]): FieldValue[] {
  return listedFields(
    values,
    ownFields.filter(({ shown }) => shown),
  );
}

/** What the seller sees of a product's fields, in the order of the settings. */
export function listedFields(values: ProductData['fields'], ownFields: readonly OwnField[]): FieldValue[] {
  const filled = Object.entries(values ?? {});
  return ownFields.flatMap(({ name }) =>
    filled.filter(([key]) => isSameField(key, name)).map(([, value]): FieldValue => [name, value]),
  );
}

/** Checks the setting that lists them. */
export function checkedOwnFields(field: string, value: unknown): OwnField[] {
  const given = list(field, value) as (Partial<OwnField> | null)[];
  if (given.length > MOST_OWN_FIELDS) {
    throw new InvalidValue(field, `A shop can have at most ${MOST_OWN_FIELDS} fields of its own.`);
  }
  const fields = given.map((one) => ({
    name: requiredText(field, one?.name, LONGEST_FIELD_NAME, "field's name"),
    shown: yesOrNo('shown', one?.shown ?? false),
  }));
  const repeated = fields.find(({ name }, at) => fields.findIndex((other) => isSameField(other.name, name)) < at);
  if (repeated) throw new InvalidValue(field, `There is already a field called ${repeated.name}.`);
  return fields;
}
