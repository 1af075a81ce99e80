import { LineRules } from '../domain/cart/line-rules.ts';
import { PRODUCT_DEFAULTS } from '../domain/catalog/product-context.ts';
import { ProductKinds } from '../domain/catalog/product-kinds.ts';
import type { Product } from '../domain/catalog/product.ts';
import { ModifierSet } from '../domain/modifiers/modifier-set.ts';
import type { Money } from '../domain/money/money.ts';
import type { PublishedItem } from '../domain/online/published.ts';
import { Moment } from '../domain/shared/moment.ts';
import type { SiteData } from './site-data.ts';

const KINDS = ProductKinds.standard();

/** Published products as the shop's own objects, priced at one moment. The builder and the visitor's script share it. */
export class PriceList {
  readonly now: Moment;
  readonly #items: ReadonlyMap<string, PublishedItem>;
  readonly #sets: readonly ModifierSet[];

  /** `items` must hold the parts of every bundle. */
  constructor(
    readonly shop: SiteData,
    items: readonly PublishedItem[],
    date: Date,
  ) {
    this.now = new Moment(date, shop.settings.timeZone, String);
    this.#items = new Map(items.map((item) => [item.sku, item]));
    this.#sets = shop.modifierSets.map((set) => new ModifierSet(set, shop.settings.currency));
  }

  /** Nothing, for a SKU that has no page on this site. */
  listed(sku: string): PublishedItem | undefined {
    const item = this.#items.get(sku);
    return item?.isOnlyAPart ? undefined : item;
  }

  product({ sku }: PublishedItem): Product {
    const { currency, bundleDiscount, volumetricDivisor } = this.shop.settings;
    const defaults = { ...PRODUCT_DEFAULTS, bundleDiscount, volumetricDivisor };
    return KINDS.builder((part) => this.#items.get(part), { currency, defaults, wallClock: this.now.wallClock })(sku)!;
  }

  rules(item: PublishedItem): LineRules {
    return new LineRules(item, this.#sets, this.shop.settings.currency);
  }

  /** These items, and every part that they need. */
  withParts(items: readonly PublishedItem[]): PublishedItem[] {
    const all = new Set(items);
    for (const { bundleItems = [] } of all) for (const { sku } of bundleItems) all.add(this.#items.get(sku)!);
    return [...all];
  }

  format(money: Money): string {
    return money.format(this.shop.locale);
  }
}

/** What a part of a page is drawn from. */
export interface View {
  /** The way from this page to the top of the site, as `../../`. */
  readonly root: string;
  readonly prices: PriceList;
}
