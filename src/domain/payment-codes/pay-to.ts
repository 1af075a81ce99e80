/** Where the seller is paid. Every field may be empty. */
export interface PayTo {
  /** The account's holder. Without one, codes carry the shop's name. */
  readonly name: string;
  readonly city: string;
  /** In capitals, with no spaces. */
  readonly iban: string;
  readonly bic: string;
  readonly pix: string;
  readonly upi: string;
  /** An https address, in which `{amount}` and `{reference}` are filled in. */
  readonly link: string;
}

export const NO_PAY_TO: PayTo = Object.freeze({ name: '', city: '', iban: '', bic: '', pix: '', upi: '', link: '' });
