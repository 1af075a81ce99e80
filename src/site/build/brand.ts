import type { PublishedSettings } from '../../domain/online/published.ts';
import { brandShades } from '../../ui/brand/brand-shades.ts';
import { escaped } from '../html.ts';
import { initialOf } from '../pages/cards.ts';

const INK = '#26282c';

const shadesOf = (colour: string): Record<string, string> | undefined =>
  /^#[\da-f]{6}$/i.test(colour) ? brandShades(colour) : undefined;

/** The seller's colour, in a shade for each theme. A site with none is set in plain ink. */
export function brandStyles(colour: string): string {
  const shades = shadesOf(colour);
  return shades ? `:root{--brand-on-light:${shades['--light-strong']};--brand-on-dark:${shades['--dark-strong']}}` : '';
}

/** The icon of a shop that has no logo. */
export function monogram({ name, colour }: PublishedSettings): string {
  const square = `<rect width="64" height="64" rx="14" fill="${shadesOf(colour)?.['--light-strong'] ?? INK}"/>`;
  const letter = `<text x="32" y="45" font-family="sans-serif" font-size="38" font-weight="700" text-anchor="middle" fill="#fff">${escaped(initialOf(name))}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">${square}${letter}</svg>`;
}
