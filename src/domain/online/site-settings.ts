import { emailOf } from '../customers/email.ts';
import { optionalText, wholeNumber } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';

/** The pages that a seller can write, by the name of their setting. */
export const OWN_PAGES = {
  terms: 'Terms',
  returns: 'Returns',
  privacy: 'Privacy',
  legal: 'Legal notice',
} as const;

export type OwnPage = keyof typeof OWN_PAGES;

/** What a seller says on their published site. All of it is public, and every text may be empty. */
export interface SiteSettings extends Readonly<Record<OwnPage, string>> {
  /** Where the site stands. It ends with a slash. */
  readonly url: string;
  readonly headline: string;
  readonly welcome: string;
  readonly email: string;
  readonly whatsapp: string;
  /** For calls and text messages. */
  readonly phone: string;
  /** Where and when orders are collected. */
  readonly collection: string;
  /** Shown with a reply that asks for a transfer. */
  readonly howToPay: string;
  /** How many days an accepted order waits for its money. */
  readonly lapseDays: number;
}

export const NO_SITE_SETTINGS: SiteSettings = Object.freeze({
  url: '',
  headline: '',
  welcome: '',
  email: '',
  whatsapp: '',
  phone: '',
  collection: '',
  howToPay: '',
  terms: '',
  returns: '',
  privacy: '',
  legal: '',
  lapseDays: 7,
});

const LONGEST_PAGE = 50_000;
const LONGEST_URL = 200;
const NAMED_HOST = String.raw`(?:[\p{L}\p{N}-]+\.)+\p{L}[\p{L}\p{N}-]*|localhost`;
const BYTE = String.raw`(?:25[0-5]|2[0-4]\d|1?\d?\d)`;
const PATH = String.raw`(?:/[\p{L}\p{N}_.~%+@-]+)*/*`;
const SITE_URL = new RegExp(String.raw`^(https?)://(${NAMED_HOST}|(?:${BYTE}\.){3}${BYTE})(:\d{1,5})?(${PATH})$`, 'iu');

/** Reads an address as people type it: `shop.example.com` is `https://shop.example.com/`. */
export function siteUrlOf(typed: unknown): string {
  const text = optionalText('url', typed, LONGEST_URL, 'web address');
  if (!text) return '';
  const [, scheme, host, port = '', path = ''] = SITE_URL.exec(text.includes('://') ? text : `https://${text}`) ?? [];
  if (!scheme || !host || Number(port.slice(1)) > 65_535) {
    throw new InvalidValue('url', `"${text}" is not a web address like https://shop.example.com/.`);
  }
  const folder = path.replace(/\/index\.html$/, '').replace(/\/+$/, '');
  return `${scheme.toLowerCase()}://${host.toLowerCase()}${port}${folder}/`;
}

type Check<Value> = (field: string, value: unknown) => Value;

function text(maxLength: number, label: string): Check<string> {
  return (field, value) => optionalText(field, value, maxLength, label) ?? '';
}

function phone(field: string, value: unknown): string {
  const number = text(30, 'phone number')(field, value);
  if (!number || /^\+?(?:[ ()./-]*\d){5,15}$/.test(number)) return number;
  throw new InvalidValue(field, `"${number}" is not a phone number. Use digits, with + before a country code.`);
}

/** WhatsApp finds a number only in its international form. */
function internationalPhone(field: string, value: unknown): string {
  const number = phone(field, value).replace(/^00/, '+').replace('(0)', '');
  if (!number || /^\+[1-9]/.test(number)) return number;
  throw new InvalidValue(field, 'Start the WhatsApp number with + and its country code, as in +44.');
}

const CHECKS: { [Field in keyof SiteSettings]: Check<SiteSettings[Field]> } = {
  url: (_field, value) => siteUrlOf(value),
  headline: text(100, 'headline'),
  welcome: text(600, 'welcome text'),
  email: (field, value) => (text(254, 'email address')(field, value) ? emailOf(String(value)) : ''),
  whatsapp: internationalPhone,
  phone,
  collection: text(400, 'text about collecting'),
  howToPay: text(600, 'text about paying'),
  terms: text(LONGEST_PAGE, 'page'),
  returns: text(LONGEST_PAGE, 'page'),
  privacy: text(LONGEST_PAGE, 'page'),
  legal: text(LONGEST_PAGE, 'page'),
  lapseDays: (field, value) => wholeNumber(field, value, 1, 365, 'number of days'),
};

/** New settings with every change checked. One bad value refuses them all. */
export function reviseSiteSettings(current: SiteSettings, changes: Partial<SiteSettings>): SiteSettings {
  const checked = Object.entries(changes ?? {}).flatMap(([field, value]) => {
    if (!Object.hasOwn(CHECKS, field)) throw new InvalidValue(field, `A site has no setting called "${field}".`);
    return value === undefined ? [] : [[field, CHECKS[field as keyof SiteSettings](field, value)]];
  });
  return { ...current, ...Object.fromEntries(checked) };
}
