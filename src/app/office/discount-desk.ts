import { codeOf, Promotion, type PromotionData } from '../../domain/pricing/promotion.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import type { Store } from '../ports/store.ts';

/** Codes and automatic rules. */
export class DiscountDesk {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  all(): Promise<Promotion[]> {
    return this.#store.read((books) => books.promotions.all());
  }

  add(data: PromotionData): Promise<Promotion> {
    return this.#store.change(async ({ promotions, settings }) => {
      const promotion = new Promotion({ ...data, uses: 0 }, settings.currency);
      if (await promotions.find(promotion.code))
        throw new InvalidValue('code', `There is already a discount ${promotion.code}.`);
      promotions.add(promotion);
      return promotion;
    });
  }

  /** Replaces the terms of the discount with this code. Its uses so far stay. */
  revise(data: PromotionData): Promise<void> {
    return this.#store.change(async ({ promotions, settings }) => {
      const { uses } = await promotions.get(codeOf(data.code));
      promotions.add(new Promotion({ ...data, uses }, settings.currency));
    });
  }

  remove(code: string): Promise<void> {
    return this.#store.change(async ({ promotions }) => {
      const promotion = await promotions.get(codeOf(code));
      if (promotion.uses > 0)
        throw new NotAllowed(`${promotion.code} is on orders, so it stays. Switch it off instead.`);
      promotions.remove(promotion.code);
    });
  }
}

/** Where a discount stands in the seller's list. Whether it applies to an order is the promotion's own decision. */
export function standingOf(promotion: Promotion, today: Day): 'off' | 'ended' | 'used-up' | 'scheduled' | 'running' {
  const { active, startsOn = today, endsOn = today, uses, maxUses } = promotion;
  if (!active) return 'off';
  if (endsOn < today) return 'ended';
  if (maxUses > 0 && uses >= maxUses) return 'used-up';
  return startsOn > today ? 'scheduled' : 'running';
}
