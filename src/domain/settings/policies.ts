import { LoyaltyScheme } from '../customers/loyalty-scheme.ts';
import { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import type { Handover } from '../orders/order-terms.ts';
import { Pricing } from '../pricing/pricing.ts';
import { CollectionInPerson, FreeShippingAbove, PerUnitShipping, WeightShipping } from '../pricing/shipping-policy.ts';
import type { ShippingPolicy } from '../pricing/shipping-policy.ts';
import { TaxAdded, TaxIncluded } from '../pricing/tax-policy.ts';
import type { ShopSettings } from './shop-settings.ts';

/** The ways in which a storefront order can reach its buyer, the usual one first. */
export function handoversOffered({ shipping, offerCollection }: ShopSettings): readonly [Handover, ...Handover[]] {
  if (shipping === 'collection') return ['collect'];
  return offerCollection ? ['ship', 'collect'] : ['ship'];
}

/** Turns the seller's choices into policy objects. */
export function pricingFor(settings: ShopSettings, handover: Handover): Pricing {
  const rates = { standard: new Percentage(settings.taxRate), reduced: new Percentage(settings.reducedTaxRate) };
  const tax = settings.pricesIncludeTax
    ? new TaxIncluded(rates, settings.taxShipping)
    : new TaxAdded(rates, settings.taxShipping);
  const shipping = handover === 'ship' ? shippingFor(settings) : new CollectionInPerson();
  return new Pricing(tax, shipping, new LoyaltyScheme(settings));
}

function shippingFor(settings: ShopSettings): ShippingPolicy {
  const money = (amount: string): Money => Money.rounded(amount, settings.currency);
  const policy =
    settings.shipping === 'weight'
      ? new WeightShipping(money(settings.shippingBase), money(settings.shippingPerKg))
      : new PerUnitShipping(money(settings.shippingBase), money(settings.shippingPerFurtherUnit));
  return settings.freeShippingAbove ? new FreeShippingAbove(money(settings.freeShippingAbove), policy) : policy;
}
