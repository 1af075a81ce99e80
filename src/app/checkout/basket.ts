import type { CartItem } from '../../domain/cart/cart-item.ts';
import { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import { OneOffItem } from '../../domain/catalog/one-off-item.ts';
import { skuOf } from '../../domain/catalog/sku.ts';
import { Customer } from '../../domain/customers/customer.ts';
import { emailOf } from '../../domain/customers/email.ts';
import { LoyaltyScheme } from '../../domain/customers/loyalty-scheme.ts';
import { Money } from '../../domain/money/money.ts';
import { Percentage } from '../../domain/money/percentage.ts';
import type { Handover } from '../../domain/orders/order-terms.ts';
import { Discount, type DiscountData } from '../../domain/pricing/discount.ts';
import { Pricing, type Offers } from '../../domain/pricing/pricing.ts';
import { codeOf, CodeRefused, type Promotion } from '../../domain/pricing/promotion.ts';
import { TaxExempt } from '../../domain/pricing/tax-exempt.ts';
import { handoversOffered, pricingFor } from '../../domain/settings/policies.ts';
import { oneOf } from '../../domain/shared/checks.ts';
import { InvalidValue } from '../../domain/shared/errors.ts';
import type { Books } from '../ports/store.ts';
import { loadLineRules } from './line-rules.ts';

export interface CustomAmountData {
  readonly name: string;
  readonly amount: string;
  /** A percentage in place of the shop's standard rate. */
  readonly taxRate?: string;
}

/** What someone wants priced, as plain data. */
export interface Basket {
  readonly items: readonly CartItem[];
  /** Amounts typed at the till. Their SKUs are `CUSTOM-1`, `CUSTOM-2` and so on, skipping any that an item has. */
  readonly customAmounts?: readonly CustomAmountData[];
  readonly code?: string;
  /** A discount that the seller gives at the till. */
  readonly discount?: DiscountData;
  readonly points?: number;
  /** A chosen customer. A guest is known by `email`, or not at all. */
  readonly customerId?: string;
  readonly email?: string;
  readonly handover?: Handover;
  /** At the till, goods are handed over at once, and an item can have another price. */
  readonly channel?: 'online' | 'till';
  /** No tax is due on this sale. */
  readonly exempt?: { readonly reason: string };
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
  const usual = basket.channel === 'till' ? 'in-person' : handoversOffered(settings)[0];
  const handover = oneOf('handover', basket.handover || usual, [...handoversOffered(settings), 'in-person']);
  const discount = basket.discount && Discount.fromData(basket.discount, settings.currency);
  const [customer, code, rules] = await Promise.all([
    loadBuyer(books, basket),
    basket.code ? loadCode(books, basket.code) : undefined,
    books.promotions.automaticRules(),
  ]);
  const offers = { code, rules, discount, customer, points: basket.points, day: now.day };
  return { offers, handover, pricing: exempted(pricingFor(settings, handover), basket) };
}

function exempted(usual: Pricing, { exempt }: Basket): Pricing {
  if (!exempt) return usual;
  return new Pricing(new TaxExempt(usual.taxPolicy, exempt.reason), usual.shippingPolicy, usual.loyalty);
}

export async function loadCart(books: Books, { items, customAmounts = [] }: Basket): Promise<ShoppingCart> {
  if (!Array.isArray(items)) throw new InvalidValue('items', 'Give the items as a list of SKUs and quantities.');
  const { currency } = books.settings;
  const skus = items.map((item) => skuOf(item?.sku));
  const [catalog, rules] = await Promise.all([books.products.load(skus), loadLineRules(books, skus)]);
  const cart = new ShoppingCart(currency);
  for (const item of items) {
    const product = catalog.get(item.sku);
    cart.add(product, item.quantity, rules.get(product.sku)?.choose(item));
  }
  for (const { name, amount, taxRate } of customAmounts) {
    const rate = String(taxRate ?? '') === '' ? undefined : new Percentage(taxRate!, 'taxRate');
    cart.add(new OneOffItem({ sku: nextCustomSku(cart), name, price: Money.parse(amount, currency), taxRate: rate }));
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
