import { Exact } from '../money/decimal.ts';
import { Money } from '../money/money.ts';

export type TierName = 'Bronze' | 'Silver' | 'Gold' | 'Platinum';

export interface Tier {
  readonly name: TierName;
  /** The points that must have been earned to reach it. */
  readonly from: number;
}

export interface LoyaltyTerms {
  readonly pointsEarnedPerUnit: number;
  /** How many points take one whole unit of the currency off an order. */
  readonly pointsPerUnitOff: number;
  readonly silverFrom: number;
  readonly goldFrom: number;
  readonly platinumFrom: number;
}

export const LOYALTY_DEFAULTS: LoyaltyTerms = Object.freeze({
  pointsEarnedPerUnit: 1,
  pointsPerUnitOff: 100,
  silverFrom: 500,
  goldFrom: 2000,
  platinumFrom: 5000,
});

/** What money earns, what points are worth, and where the tiers begin. */
export class LoyaltyScheme {
  constructor(readonly terms: LoyaltyTerms = LOYALTY_DEFAULTS) {}

  get tiers(): readonly [Tier, ...Tier[]] {
    return [
      { name: 'Bronze', from: 0 },
      { name: 'Silver', from: this.terms.silverFrom },
      { name: 'Gold', from: this.terms.goldFrom },
      { name: 'Platinum', from: this.terms.platinumFrom },
    ];
  }

  tierAt(earned: number): Tier {
    return this.tiers.findLast((tier) => earned >= tier.from) ?? this.tiers[0];
  }

  tierAfter(earned: number): Tier | undefined {
    return this.tiers.find((tier) => earned < tier.from);
  }

  pointsFor(paid: Money): number {
    return paid.amount.floor().toNumber() * this.terms.pointsEarnedPerUnit;
  }

  /** What the offered points take off `due`, and how many of them that needs. */
  redemption(offered: number, due: Money): { points: number; amount: Money } {
    const { pointsPerUnitOff } = this.terms;
    const minorUnits = (BigInt(offered) * Money.of('1', due.currency).minorUnits) / BigInt(pointsPerUnitOff);
    const amount = Money.fromMinorUnits(minorUnits, due.currency).atMost(due);
    return { points: Exact.ceil(amount.amount.times(pointsPerUnitOff)).toNumber(), amount };
  }
}
