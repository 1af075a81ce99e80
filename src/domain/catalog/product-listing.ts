import { decimalOf } from '../money/decimal.ts';
import { Observable } from '../shared/observable.ts';
import type { ProductData } from './product-data.ts';
import { skuOf } from './sku.ts';
import { boundedInteger, nonEmptyText, positiveDecimal, validator } from './validators.ts';

export type ListedFields = Pick<ProductListing, 'sku' | 'name' | 'price' | 'stock' | 'rating'>;

const underHouseRules = (listing: ProductListing): boolean => listing.followsHouseRules;

function zeroOrMore(value: string, field: string): string {
  decimalOf(field, value); // Throws for anything else.
  return value;
}

/** What the product form edits. It starts blank, and from then on every assignment is checked. */
export class ProductListing extends Observable {
  // Decorators wrap from the bottom up, so the top one sees an assigned value first.
  @validator<ProductListing, string>(skuOf)
  @nonEmptyText({ label: 'SKU', maxLength: 20, pattern: /^[A-Z]+-\d{3,}$/, example: 'ELEC-001', when: underHouseRules })
  accessor sku = '';

  @nonEmptyText({ maxLength: 200 })
  accessor name = '';

  @validator<ProductListing, string>(zeroOrMore)
  @positiveDecimal({ max: '99999.99', when: underHouseRules })
  accessor price = '';

  @boundedInteger({ min: 0, max: 100_000 })
  accessor stock = 0;

  @boundedInteger({ min: 1, max: 5 })
  accessor rating = 5;

  /** House rules are the shape of a SKU and the range of a price. */
  constructor(readonly followsHouseRules = true) {
    super();
  }

  /** Assigns the fields in turn, and tells subscribers. */
  revise(changes: Partial<ListedFields>): void {
    try {
      Object.assign(this, changes);
    } finally {
      this.changed();
    }
  }

  /** The product that this listing describes. Refuses while a field is blank; a bundle's price may be. */
  toData(rest: Omit<ProductData, keyof ListedFields>): ProductData {
    const { sku, name, price, rating } = this;
    const priced = rest.bundleItems ? {} : { price };
    // A blank field has never been assigned, so it has never been checked. Assigning it now runs its validator.
    Object.assign(this, { sku, name, ...priced });
    return { ...rest, sku, name, ...priced, rating };
  }
}
