import { toPlain, withMoney } from '../json.ts';
import type { Row, Table } from '../row-store.ts';
import type { Mapper } from './row-repository.ts';

export interface StateRow extends Row {
  readonly state: unknown;
}

/** The usual mapper: the row holds the object's JSON, and `build` makes the object from that again. */
export function stateMapper<Entity, State>(mapping: {
  table: Table;
  noun: string;
  idOf(entity: Entity): string;
  build(state: State): Entity;
  stateOf?(entity: Entity): State;
  lookups?(entity: Entity): (string | false | undefined)[];
}): Mapper<Entity, StateRow> {
  const { table, noun, idOf, build, stateOf, lookups } = mapping;
  return {
    table,
    noun,
    idOf,
    toRow: (entity) => ({
      id: idOf(entity),
      state: toPlain(stateOf?.(entity) ?? entity),
      lookups: (lookups?.(entity) ?? []).filter((key) => typeof key === 'string'),
    }),
    fromRow: (row) => build(withMoney<State>(row.state)),
  };
}
