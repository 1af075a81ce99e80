import { assetIdIn } from '../catalog/asset-reference.ts';
import { optionalText } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import type { PaperSettings } from './letterhead.ts';

type Check = (field: string, value: unknown) => string;

const text =
  (maxLength: number, label: string): Check =>
  (field, value) =>
    optionalText(field, value, maxLength, label)?.replace(/\s+/g, ' ') ?? '';

export const PAPER_CHECKS: Record<keyof PaperSettings, Check> = {
  logo(field, value) {
    const reference = optionalText(field, value) ?? '';
    if (reference === '' || assetIdIn(reference)) return reference;
    throw new InvalidValue(field, 'The logo must be a picture that the shop keeps. Choose one in Settings.');
  },
  colour(field, value) {
    const colour = optionalText(field, value)?.toLowerCase() ?? '';
    if (/^(#[\da-f]{6})?$/.test(colour)) return colour;
    throw new InvalidValue(field, `"${colour}" is not a colour like #1d4237.`);
  },
  taxNumber: text(60, 'tax number'),
  taxName: text(20, 'tax’s name'),
  noTaxReason: text(300, 'reason for charging no tax'),
};
