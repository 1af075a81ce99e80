import type { Difference } from '../../../domain/money/difference.ts';

/** How a count of the drawer came out, in words and as a colour. */
export function verdictOn({ size, isNegative }: Difference): { text: string; tone: 'ok' | 'warn' | 'bad' } {
  if (size.isZero) return { text: 'No difference', tone: 'ok' };
  return isNegative ? { text: `${size} short`, tone: 'bad' } : { text: `${size} over`, tone: 'warn' };
}
