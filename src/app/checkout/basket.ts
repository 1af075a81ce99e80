import { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import { OneOffItem } from '../../domain/catalog/one-off-item.ts';
import type { SkuQuantity } from '../../domain/catalog/product-data.ts';
import { skuOf } from '../../domain/catalog/sku.ts';
import { Customer } from '../../domain/customers/customer.ts';
import { emailOf } from '../../domain/customers/email.ts';
import { LoyaltyScheme } from '../../domain/customers/loyalty-scheme.ts';
import { Money } from '../../domain/money/money.ts';
import type { Handover } from '../../domain/orders/order-terms.ts';
import { Discount, type DiscountData } from '../../domain/pricing/discount.ts';
import type { Offers, Pricing } from '../../domain/pricing/pricing.ts';
import { codeOf, CodeRefused, type Promotion } from '../../domain/pricing/promotion.ts';
import { handoversOffered, pricingFor } from '../../domain/settings/policies.ts';
import { oneOf } from '../../domain/shared/checks.ts';
import { InvalidValue } from '../../domain/shared/errors.ts';
import type { Books } from '../ports/store.ts';

/** What someone wants priced, as plain data. */
export interface Basket {
  readonly items: readonly SkuQuantity[];
  /** Amounts typed at the till. Their SKUs are `CUSTOM-1`, `CUSTOM-2` and so on, skipping any that an item has. */
  readonly customAmounts?: readonly { readonly name: string; readonly amount: string }[];
  readonly code?: string;
  /** A discount that the seller gives at the till. */
  readonly discount?: DiscountData;
  readonly points?: number;
  /** A chosen customer. A guest is known by `email`, or not at all. */
  readonly customerId?: string;
  readonly email?: string;
  readonly handover?: Handover;
}

/** Everything besides the cart that decides what a basket costs. */
export interface BasketTerms {
  readonly pricing: Pricing;
  readonly offers: Offers;
  readonly handover: Handover;
}

/** Turns a basket into domain objects, at today's prices. */
export async function loadBasket(books: Books, basket: Basket): Promise<BasketTerms & { cart: ShoppingCart }> {
  const [cart, terms] = await Promise.all([loadCart(books, basket), loadTerms(books, basket)]);
  return { cart, ...terms };
}

export async function loadTerms(books: Books, basket: Basket): Promise<BasketTerms> {
  const { settings, now } = books;
  const handover = basket.handover
    ? oneOf('handover', basket.handover, [...handoversOffered(settings), 'in-person'])
    : handoversOffered(settings)[0];
  const discount = basket.discount && Discount.fromData(basket.discount, settings.currency);
  const [customer, code, rules] = await Promise.all([
    loadBuyer(books, basket),
    basket.code ? loadCode(books, basket.code) : undefined,
    books.promotions.automaticRules(),
  ]);
  const offers = { code, rules, discount, customer, points: basket.points, day: now.day };
  return { offers, handover, pricing: pricingFor(settings, handover) };
}

export async function loadCart(books: Books, { items, customAmounts = [] }: Basket): Promise<ShoppingCart> {
  if (!Array.isArray(items)) throw new InvalidValue('items', 'Give the items as a list of SKUs and quantities.');
  const { currency } = books.settings;
  const catalog = await books.products.load(items.map((item) => skuOf(item?.sku)));
  const cart = new ShoppingCart(currency);
  for (const { sku, quantity } of items) cart.add(catalog.get(sku), quantity);
  for (const { name, amount } of customAmounts) {
    cart.add(new OneOffItem({ sku: nextCustomSku(cart), name, price: Money.parse(amount, currency) }));
  }
  return cart;
}

function nextCustomSku(cart: ShoppingCart): string {
  let number = 1;
  while (cart.has(`CUSTOM-${number}`)) number += 1;
  return `CUSTOM-${number}`;
}

export async function loadCode(books: Books, typed: string): Promise<Promotion> {
  const code = await books.promotions.find(codeOf(typed));
  if (!code || code.automatic) throw new CodeRefused(`There is no code ${codeOf(typed)}. Check its spelling.`);
  return code;
}

/** The customer with this email, or a new one who is not stored until somebody adds them. */
export async function customerWithEmail(books: Books, typed: string): Promise<Customer> {
  const { settings, now } = books;
  const email = emailOf(typed);
  const known = await books.customers.withEmail(email);
  return (
    known ?? new Customer({ id: `CUS-${now.newId()}`, email, currency: settings.currency }, new LoyaltyScheme(settings))
  );
}

async function loadBuyer(books: Books, { customerId, email }: Basket): Promise<Customer | undefined> {
  if (customerId) return books.customers.get(customerId);
  return email ? customerWithEmail(books, email) : undefined;
}
