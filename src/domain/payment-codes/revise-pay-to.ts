import { getCountrySpecifications, isValidBIC, isValidIBAN } from 'ibantools';
import { oneOf, optionalText } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import { needsBic } from './epc-scheme.ts';
import type { PayTo } from './pay-to.ts';
import { oneLine } from './payment-scheme.ts';

type Refuse = (message: string) => never;

const compact = (typed: string): string => typed.replace(/[\s-]/g, '').toUpperCase();

function iban(typed: string, refuse: Refuse): string {
  const code = compact(typed).replace(/^IBAN:?/, '');
  if (isValidIBAN(code)) return code;
  const country = code.slice(0, 2);
  const length = getCountrySpecifications()[country]?.chars;
  if (!length) refuse('An IBAN starts with its country’s two letters, such as DE or FR.');
  if (code.length !== length) refuse(`An IBAN from ${country} has ${length} characters, and this has ${code.length}.`);
  return refuse('This IBAN’s check digits do not match, so one of its characters is mistyped.');
}

function bic(typed: string, refuse: Refuse): string {
  const code = compact(typed);
  return isValidBIC(code) ? code : refuse('A BIC has 8 or 11 letters and digits, such as BNPAFRPP.');
}

function pix(typed: string, refuse: Refuse): string {
  const phone = typed.replace(/[\s()-]/g, '');
  if (/^\+\d{11,14}$/.test(phone)) return phone;
  const taxNumber = typed.replace(/[./-]/g, '').toUpperCase();
  if (/^(\d{11}|[A-Z\d]{12}\d\d)$/.test(taxNumber)) return taxNumber;
  const isEmail = /^[\w.+'-]+@[\w-]+(\.[\w-]+)+$/.test(typed) && typed.length <= 77;
  if (isEmail || /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(typed)) return typed.toLowerCase();
  return refuse('A Pix key is a CPF, a CNPJ, an email address, a phone number that starts with +55, or a random key.');
}

function upi(typed: string, refuse: Refuse): string {
  return /^[\w.-]+@[a-z][a-z\d.]*$/i.test(typed) ? typed : refuse('A UPI ID looks like name@bank.');
}

function link(typed: string, refuse: Refuse): string {
  if (!/^https:\/\/[a-z\d-]+(\.[a-z\d-]+)+(:\d+)?([/?#][!-~]*)?$/i.test(typed)) {
    refuse('A payment link is a whole web address that starts with https://, with no spaces or accents.');
  }
  if (/[{}]/.test(typed.replace(/\{(amount|reference)\}/g, ''))) {
    refuse('Only {amount} and {reference} can be filled into a payment link.');
  }
  return typed.replace(/^https/i, 'https');
}

const words = (typed: string): string => oneLine(typed, typed.length);

const FIELDS: Record<keyof PayTo, { label: string; max: number; read(typed: string, refuse: Refuse): string }> = {
  name: { label: 'account holder’s name', max: 70, read: words },
  city: { label: 'city', max: 60, read: words },
  iban: { label: 'IBAN', max: 60, read: iban },
  bic: { label: 'BIC', max: 20, read: bic },
  pix: { label: 'Pix key', max: 77, read: pix },
  upi: { label: 'UPI ID', max: 255, read: upi },
  link: { label: 'payment link', max: 500, read: link },
};

/** One field in the form that codes need. A refusal names it as `payTo.iban`. */
export function readPayToField(name: keyof PayTo, value: unknown): string {
  const [field, { label, max, read }] = [`payTo.${name}`, FIELDS[name]];
  const typed = optionalText(field, value, max, label);
  const refuse: Refuse = (message) => {
    throw new InvalidValue(field, message);
  };
  return typed === undefined ? '' : read(typed, refuse);
}

/** Fields that are not named stay as they are, and an empty one is cleared. */
export function revisePayTo(current: PayTo, changes: unknown, currency: string): PayTo {
  const names = Object.keys(FIELDS) as (keyof PayTo)[];
  if (typeof changes !== 'object' || changes === null) {
    throw new InvalidValue('payTo', `"payTo" must be an object with any of ${names.join(', ')}.`);
  }
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const read = given.map(([name, value]) => [name, readPayToField(oneOf('payTo', name, names), value)]);
  const payTo: PayTo = { ...current, ...Object.fromEntries(read) };
  if (currency === 'EUR' && needsBic(payTo.iban) && !payTo.bic) {
    throw new InvalidValue('payTo.bic', 'Enter the BIC too. A transfer to an account outside the EEA needs it.');
  }
  return payTo;
}
