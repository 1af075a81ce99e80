import { readTypedCount } from '../../../domain/money/typed-amount.ts';
import type { CartOptions, CartPayment } from '../../../app/storefront/cart-checkout.ts';
import type { Customer } from '../../../domain/customers/customer.ts';
import { emailOf } from '../../../domain/customers/email.ts';
import type { Handover } from '../../../domain/orders/order-terms.ts';
import { ShippingAddress } from '../../../domain/orders/shipping-address.ts';
import { typedAddress, type TypedAddress } from '../../components/typed-address.ts';

/** What has been typed at the checkout, apart from payment details. */
export class CheckoutDraft {
  email = $state('');
  name = $state('');
  phone = $state('');
  address: TypedAddress;
  handover = $state<Handover>();
  usesPoints = $state(false);
  points = $state('');
  usesCredit = $state(false);
  /** Only a guest must type an email: a customer's is on record. */
  readonly #needsEmail: boolean;

  constructor(customer: Customer | undefined, shopCountry: string) {
    this.#needsEmail = !customer;
    this.email = customer?.email ?? '';
    this.name = customer?.name ?? '';
    this.phone = customer?.phone ?? '';
    this.address = $state(typedAddress(customer?.addresses.at(-1), shopCountry));
  }

  /** The parts that change the price. An email does, by its trials and its uses of a code, once it is whole. */
  get pricing(): CartOptions {
    const email = refusalOf(() => emailOf(this.email)) ? undefined : this.email;
    return { email, handover: this.handover, points: this.usesPoints ? readTypedCount(this.points) : undefined };
  }

  /** Throws every refusal at once, so that one look at the form shows all that is missing. */
  complete(needsAddress: boolean): CartPayment {
    const { name, phone } = this;
    const address = needsAddress ? { ...this.address, name, phone } : undefined;
    // An address stops at its first fault, so each field is tried in an address that is otherwise sound.
    const sound = { name: '-', line1: '-', city: '-' };
    const refusals = [
      this.#needsEmail && refusalOf(() => emailOf(this.email)),
      ...Object.entries(address ?? {}).map(([field, text]) =>
        refusalOf(() => new ShippingAddress({ ...sound, [field]: text })),
      ),
    ].filter(Boolean);
    if (refusals.length > 0) throw new AggregateError(refusals);
    return { ...this.pricing, name, phone, address };
  }
}

function refusalOf(attempt: () => unknown): unknown {
  try {
    attempt();
    return undefined;
  } catch (error) {
    return error;
  }
}
