import type { Money } from '../money/money.ts';
import { plainDigits } from '../money/typed-amount.ts';
import { InvalidValue } from '../shared/errors.ts';
import type { Moment } from '../shared/moment.ts';
import type { ChargeRequest, PaymentDetails } from './payment-method.ts';
import { PaymentResult } from './payment-result.ts';
import { SimulatedPayment, type PaymentGateway } from './simulated-payment.ts';

/** The test cards that fail, by their first four and last four digits. All the digits between are zeros. */
const REFUSALS: Readonly<Record<string, string>> = {
  '4000-0002': 'The card was declined. Try another way to pay.',
  '4000-9995': 'The card has insufficient funds. Try another way to pay.',
};

function passesLuhn(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, i) => Number(digit) * (i % 2 === 0 ? 1 : 2));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

/** `07/29`, `7 / 2029` and `0729` all give `2029-07`. */
function lastMonthOf(expiry: string): string | undefined {
  const [, month, year] = /^(0?[1-9]|1[0-2])\s*[/.-]?\s*(?:20)?(\d\d)$/.exec(expiry.trim()) ?? [];
  return month && `20${year}-${month.padStart(2, '0')}`;
}

/** A simulated card. The number and code are read once, in the constructor; only the last four digits are kept. */
export class CardPayment extends SimulatedPayment {
  readonly #lastFour: string;
  readonly #refusal: string | undefined;
  /** Checks the expiry, and reports a mistyped number or code, without holding any of them in a field. */
  readonly #check: (today: string) => void;

  constructor({ number = '', expiry = '', cvc = '', lastFour }: PaymentDetails, gateway: PaymentGateway) {
    super(gateway);
    const digits = plainDigits(String(number)).replace(/[\s-]/g, '');
    const isNumberValid = /^\d{12,19}$/.test(digits) && passesLuhn(digits);
    const isCodeValid = /^\d{3,4}$/.test(plainDigits(String(cvc)).trim());
    const lastMonth = lastMonthOf(plainDigits(String(expiry)));

    this.#lastFour = (digits || String(lastFour ?? '')).slice(-4);
    this.#refusal = REFUSALS[digits.replace(/^(\d{4})0{8}(\d{4})$/, '$1-$2')];
    this.#check = (today) => {
      if (!isNumberValid) throw new InvalidValue('number', 'That is not a valid card number. Check it for a typo.');
      if (!lastMonth) throw new InvalidValue('expiry', 'Enter the expiry date as MM/YY.');
      if (lastMonth < today.slice(0, 7)) throw new InvalidValue('expiry', 'This card has expired.');
      if (!isCodeValid) throw new InvalidValue('cvc', 'The security code has three or four digits.');
    };
  }

  get displayName(): string {
    return `Card ending ${this.#lastFour}`;
  }

  get renewalDetails(): PaymentDetails {
    return { lastFour: this.#lastFour };
  }

  get objectionToRenewals(): string | undefined {
    return this.#refusal;
  }

  validate(_amount: Money, now: Moment): void {
    this.#check(now.day);
  }

  charge(request: ChargeRequest): Promise<PaymentResult> {
    const answer = this.#refusal
      ? PaymentResult.failed(request, 'CC', this.#refusal)
      : PaymentResult.success(request, 'CC');
    return this.gateway.charge(request.key, answer);
  }
}
