import {
  Customer,
  DigitalProduct,
  Moment,
  Money,
  PhysicalProduct,
  SubscriptionProduct,
} from '../../src/domain/vitrine.ts';

export const usd = (amount) => Money.of(amount, 'USD');
export const now = Moment.on('2026-03-10');

export const physical = (sku, price, more = {}) => new PhysicalProduct({ sku, name: sku, price: usd(price), ...more });
export const digital = (sku, price, more = {}) => new DigitalProduct({ sku, name: sku, price: usd(price), ...more });
export const plan = (sku, price, more = {}) => new SubscriptionProduct({ sku, name: sku, price: usd(price), ...more });
export const customer = () => new Customer({ id: 'CUS-1', email: 'buyer@example.com', currency: 'USD' });
