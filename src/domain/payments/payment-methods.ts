import { Registry } from '../shared/registry.ts';
import { BankTransferPayment } from './bank-transfer-payment.ts';
import { CardPayment } from './card-payment.ts';
import { CardReaderPayment } from './card-reader-payment.ts';
import { CashPayment } from './cash-payment.ts';
import { CollectionPayment } from './collection-payment.ts';
import { CryptoPayment } from './crypto-payment.ts';
import { ExchangeCredit } from './exchange-credit.ts';
import type { PaymentDetails, PaymentMethod } from './payment-method.ts';
import { EXCHANGE, STORE_CREDIT } from './method-names.ts';
import { PayPalPayment } from './paypal-payment.ts';
import type { PaymentGateway } from './simulated-payment.ts';
import { StoreCreditPayment } from './store-credit-payment.ts';
import { WalletPayment } from './wallet-payment.ts';

export interface PaymentField {
  readonly name: string;
  readonly label: string;
  readonly placeholder?: string;
  readonly autocomplete?: string;
  readonly inputMode?: 'text' | 'numeric' | 'decimal';
  /** With choices, the field is a question that is put when the customer pays. */
  readonly choices?: readonly { readonly value: string; readonly label: string }[];
}

/** How a method is made, and all that a checkout form needs to know in order to offer it. */
export interface PaymentOption {
  readonly label: string;
  create(details: PaymentDetails): PaymentMethod;
  readonly hint?: string;
  readonly fields?: readonly PaymentField[];
  /** Details that a tap fills in. */
  readonly samples?: readonly { readonly label: string; readonly details: PaymentDetails }[];
  /** No real money moves. */
  readonly simulated?: boolean;
  /** The seller's cost, as a percentage. */
  readonly fee?: string;
  /** The money ends up in the till's drawer. */
  readonly inDrawer?: boolean;
  /** The seller takes the money by hand. Only they can say so, and it is on record from the moment that they do. */
  readonly inPerson?: boolean;
  /** It is only a promise, which a payment at the till replaces. */
  readonly onCollection?: boolean;
  /** It can give money back for a sale that was paid in another way. */
  readonly refundsAnySale?: boolean;
  /** It is offered only to a chosen customer. */
  readonly needsCustomer?: boolean;
  /** It draws on the customer's store credit, which may cover only a part. */
  readonly spendsCredit?: boolean;
}

const testCard = (label: string, ...groups: string[]): { label: string; details: PaymentDetails } => ({
  label,
  details: { number: groups.join(' '), expiry: '12/39', cvc: '123' },
});

const EXCHANGE_OPTION: PaymentOption = { label: 'Exchange credit', create: () => new ExchangeCredit() };

/** Makes payment methods by name. A new method is one `register` call, and no checkout code changes. */
export class PaymentMethods extends Registry<PaymentOption> {
  constructor() {
    super('payment', 'payment method');
  }

  static standard(gateway: PaymentGateway): PaymentMethods {
    return new PaymentMethods()
      .register('card', {
        label: 'Card',
        create: (details) => new CardPayment(details, gateway),
        simulated: true,
        fee: '2.9',
        fields: [
          { name: 'number', label: 'Card number', autocomplete: 'cc-number', inputMode: 'numeric' },
          { name: 'expiry', label: 'Expiry', autocomplete: 'cc-exp', inputMode: 'numeric', placeholder: 'MM/YY' },
          { name: 'cvc', label: 'Security code', autocomplete: 'cc-csc', inputMode: 'numeric' },
        ],
        samples: [
          testCard('Succeeds', '4242', '4242', '4242', '4242'),
          testCard('Is declined', '4000', '0000', '0000', '0002'),
          testCard('Lacks funds', '4000', '0000', '0000', '9995'),
        ],
      })
      .register('paypal', {
        label: 'PayPal',
        create: (details) => new PayPalPayment(details, gateway),
        simulated: true,
        fee: '3.4',
        hint: 'You approve or cancel in the next step.',
        fields: [
          {
            name: 'approval',
            label: 'Approve this payment?',
            choices: [
              { value: 'approve', label: 'Approve' },
              { value: 'cancel', label: 'Cancel payment' },
            ],
          },
        ],
      })
      .register('wallet', {
        label: 'Wallet',
        create: () => new WalletPayment(gateway),
        simulated: true,
        hint: 'One tap, and nothing to type.',
      })
      .register('crypto', {
        label: 'Crypto',
        create: () => new CryptoPayment(gateway),
        simulated: true,
        fee: '1',
        hint: 'The order waits until the transfer is confirmed.',
      })
      .register(STORE_CREDIT, {
        label: 'Store credit',
        create: () => new StoreCreditPayment(),
        needsCustomer: true,
        spendsCredit: true,
        refundsAnySale: true,
      })
      .register('cash', {
        label: 'Cash',
        create: (details) => new CashPayment(details),
        inDrawer: true,
        inPerson: true,
        refundsAnySale: true,
        hint: 'Paid in person. Leave the amount empty for exact money.',
        fields: [{ name: 'tendered', label: 'Amount handed over', inputMode: 'decimal' }],
      })
      .register('card-reader', {
        label: 'Card reader',
        create: () => new CardReaderPayment(),
        inPerson: true,
        refundsAnySale: true,
        hint: "Paid in person, on the seller's own reader.",
      })
      .register('on-collection', {
        label: 'Pay on collection',
        create: () => new CollectionPayment(),
        onCollection: true,
        hint: 'The order waits until you pay the seller in person.',
      })
      .register('bank-transfer', {
        label: 'Bank transfer',
        create: () => new BankTransferPayment(),
        refundsAnySale: true,
        hint: 'The order waits until the seller sees the money arrive.',
      });
  }

  /** An exchange's credit is found by the orders that name it. It is not registered, so nobody is offered it. */
  override get(name: string): PaymentOption {
    return name === EXCHANGE ? EXCHANGE_OPTION : super.get(name);
  }

  create(name: string, details: PaymentDetails = {}): PaymentMethod {
    return this.get(name).create(details);
  }
}
