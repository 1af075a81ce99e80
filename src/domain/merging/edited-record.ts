import type { Stamp } from './stamp.ts';

/** Plain JSON values, by name. */
export type Fields = Readonly<Record<string, unknown>>;

/** A product, a customer's details or the settings, with the time at which each field was last changed. */
export interface EditedRecord {
  /** When it was last written whole: added, replaced or removed. It is empty for a record from before sharing. */
  readonly since: Stamp;
  readonly isRemoved?: boolean;
  readonly fields: Fields;
  /** The fields that were changed or emptied after that. */
  readonly stamps: Readonly<Record<string, Stamp>>;
}

export const writtenWhole = (fields: Fields | undefined, since: Stamp): EditedRecord =>
  fields ? { since, fields, stamps: {} } : { since, isRemoved: true, fields: {}, stamps: {} };

const textOf = (value: unknown): string => JSON.stringify(value) ?? '';

export function fieldsChanged(before: Fields, after: Fields): string[] {
  return Object.keys({ ...before, ...after }).filter((name) => textOf(before[name]) !== textOf(after[name]));
}

/** An edit stamps only the fields that it changed, so that it undoes nobody's edit of another field. */
export function withEdit(record: EditedRecord, before: Fields, after: Fields, stamp: Stamp): EditedRecord {
  const names = fieldsChanged(before, after);
  return {
    ...record,
    fields: { ...record.fields, ...Object.fromEntries(names.map((name) => [name, after[name]])) },
    stamps: { ...record.stamps, ...Object.fromEntries(names.map((name) => [name, stamp])) },
  };
}

export const stampOfField = ({ stamps, since }: EditedRecord, name: string): Stamp =>
  Object.hasOwn(stamps, name) ? stamps[name]! : since;

/** Field by field, the later edit holds. Neither the order of merging nor a repeat changes the result. */
export function mergeRecords(ours: EditedRecord, theirs: EditedRecord): EditedRecord {
  const { since, isRemoved } = theirs.since > ours.since ? theirs : ours;
  const names = Object.keys({ ...ours.fields, ...ours.stamps, ...theirs.fields, ...theirs.stamps });
  const holders = names.map((name) => [name, laterOn(name, ours, theirs)] as const);
  return {
    since,
    isRemoved,
    fields: Object.fromEntries(holders.map(([name, { fields }]) => [name, fields[name]])),
    stamps: Object.fromEntries(
      holders.map(([name, holder]) => [name, stampOfField(holder, name)] as const).filter(([, at]) => at > since),
    ),
  };
}

function laterOn(name: string, ours: EditedRecord, theirs: EditedRecord): EditedRecord {
  const [our, their] = [stampOfField(ours, name), stampOfField(theirs, name)];
  if (our !== their) return our > their ? ours : theirs;
  // One side may know of the record only by its id. Any value is more than none.
  return textOf(ours.fields[name]) >= textOf(theirs.fields[name]) ? ours : theirs;
}
