import type { PromotionRepository } from '../../app/ports/repositories.ts';
import { Promotion, type PromotionData } from '../../domain/pricing/promotion.ts';
import { exactly, type Rows } from '../row-store.ts';
import { RowRepository } from './row-repository.ts';
import { stateMapper, type StateRow } from './state-mapper.ts';

export class StoredPromotions extends RowRepository<Promotion, StateRow> implements PromotionRepository {
  constructor(rows: Rows, currency: string) {
    const mapper = stateMapper<Promotion, PromotionData>({
      table: 'promotions',
      noun: 'discount',
      idOf: (promotion) => promotion.code,
      build: (data) => new Promotion(data, currency),
      lookups: ({ automatic, active }) => [automatic && active && 'automatic'],
    });
    super(rows, mapper);
  }

  automaticRules(): Promise<Promotion[]> {
    return this.lookUp(exactly('automatic'));
  }
}
