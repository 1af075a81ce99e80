import { Money } from '../../domain/money/money.ts';
import { Percentage } from '../../domain/money/percentage.ts';
import type { PaymentMethods, PaymentOption } from '../../domain/payments/payment-methods.ts';
import type { Tender } from '../../domain/payments/tender.ts';
import type { ShopSettings } from '../../domain/settings/shop-settings.ts';
import { InvalidValue } from '../../domain/shared/errors.ts';

/** A method's name with its own fields: `{ method: 'card', number, expiry, cvc }`. `amount` makes it part of a split. */
export interface PaymentChoice {
  readonly method: string;
  readonly amount?: string;
  readonly [detail: string]: string | undefined;
}

export type OfferedMethod = PaymentOption & { readonly name: string };

/** The methods that this shop has switched on. */
export function methodsOffered(methods: PaymentMethods, settings: ShopSettings): OfferedMethod[] {
  return methods.names
    .map((name) => ({ ...methods.get(name), name }))
    .filter(
      ({ name, simulated }) => !settings.disabledPayments.includes(name) && (settings.simulatedPayments || !simulated),
    );
}

export function tenderFor(choice: PaymentChoice, methods: PaymentMethods, settings: ShopSettings): Tender {
  const { method, amount, ...details } = choice;
  const name = methods.properName(method);
  const { simulated, inDrawer, inPerson, fee = '0' } = methods.get(name);
  return {
    name,
    method: methods.create(name, details),
    amount: amount === undefined ? undefined : Money.parse(amount, settings.currency),
    fee: new Percentage(settings.fees[name] ?? fee),
    simulated,
    inDrawer,
    inPerson: inPerson ? { details } : undefined,
  };
}

/** Like `tenderFor`, but refuses a method that the shop has switched off. */
export function offeredTender(choice: PaymentChoice, methods: PaymentMethods, settings: ShopSettings): Tender {
  const tender = tenderFor(choice, methods, settings);
  if (methodsOffered(methods, settings).some(({ name }) => name === tender.name)) return tender;
  const kind = tender.simulated ? ' is simulated, and' : '';
  throw new InvalidValue(
    'payment',
    `${methods.get(tender.name).label}${kind} is switched off in this shop's settings.`,
  );
}
