import { Dimensions, Money, PhysicalProduct, ShoppingCart } from 'vitrine-shop';

const mug = new PhysicalProduct({
  sku: 'HOME-900',
  name: 'Enamel mug',
  price: Money.of('12.50', 'USD'),
  weightKg: '0.2',
  dimensions: new Dimensions('9', '9', '8'),
});

const cart = new ShoppingCart('USD');
cart.add(mug, 3);

console.log(mug.describe());
console.log('Total:', cart.total);
console.log('Between four:', cart.total.allocate([1, 1, 1, 1]));
