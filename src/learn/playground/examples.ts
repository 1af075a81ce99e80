import firstCode from './examples/first-code.ts?raw';
import notificationChannel from './examples/notification-channel.ts?raw';
import orderProcessor from './examples/order-processor.ts?raw';
import paymentMethod from './examples/payment-method.ts?raw';
import productKind from './examples/product-kind.ts?raw';

export const FIRST_CODE = firstCode;

export const EXAMPLES = [
  { title: 'A payment method', source: paymentMethod },
  { title: 'A kind of product', source: productKind },
  { title: 'An order processor', source: orderProcessor },
  { title: 'A notification channel', source: notificationChannel },
];
