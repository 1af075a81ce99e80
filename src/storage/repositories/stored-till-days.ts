import type { TillDayRepository } from '../../app/ports/repositories.ts';
import { TillDay, type TillDayState } from '../../domain/till/till-day.ts';
import { exactly, type Rows } from '../row-store.ts';
import { RowRepository } from './row-repository.ts';
import { stateMapper, type StateRow } from './state-mapper.ts';

export class StoredTillDays extends RowRepository<TillDay, StateRow> implements TillDayRepository {
  constructor(rows: Rows) {
    const mapper = stateMapper<TillDay, TillDayState>({
      table: 'tillDays',
      noun: 'till day',
      idOf: (day) => day.state.id,
      build: (state) => new TillDay(state),
      lookups: (day) => [day.isOpen && 'open'],
    });
    super(rows, mapper);
  }

  async current(): Promise<TillDay | undefined> {
    return (await this.lookUp(exactly('open')))[0];
  }
}
