import type { PublishedSettings } from '../../domain/online/published.ts';
import { brandShades, contrast } from '../../ui/brand/brand-shades.ts';
import { escaped } from '../html.ts';
import { initialOf } from '../pages/cards.ts';

const INK = '#26282c';
const [BLACK, WHITE] = ['#000000', '#ffffff'];
const PAGES = { light: WHITE, dark: '#121315' };
/** Below this contrast with the page, a button loses its shape. */
const STANDS_OUT = 1.6;

const isColour = (colour: string): boolean => /^#[\da-f]{6}$/i.test(colour);
const partsOf = (colour: string): number[] => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
const contrastOf = (one: string, other: string): number => contrast(partsOf(one), partsOf(other));

/** On any colour, one of the two reaches the contrast that WCAG asks of text. */
const textOn = (colour: string): string => (contrastOf(colour, WHITE) >= 4.5 ? WHITE : BLACK);

/**
 * Surfaces get the seller's colour as it was picked. Text gets a shade of it that can be read in each theme, and so
 * does a button that would vanish into the page. A site with no colour is set in plain ink.
 */
export function brandStyles(colour: string): string {
  if (!isColour(colour)) return '';
  const text = textOn(colour);
  const ofThemes = Object.entries(PAGES).flatMap(([theme, page]) => [
    `--brand-on-${theme}:${brandShades(colour)[`--${theme}-strong`]}`,
    ...(contrastOf(colour, page) >= STANDS_OUT ? [`--fill-on-${theme}:${colour}`, `--label-on-${theme}:${text}`] : []),
  ]);
  const ofBand = [`--band:${colour}`, `--on-band:${text}`, `--ripple:${text === WHITE ? '#0002' : '#fff4'}`];
  return `:root{${[`--wash:${colour}`, ...ofBand, ...ofThemes].join(';')}}`;
}

/** The icon of a shop that has no logo. */
export function monogram({ name, colour }: PublishedSettings): string {
  const fill = isColour(colour) ? colour : INK;
  const square = `<rect width="64" height="64" rx="14" fill="${fill}"/>`;
  const letter = `<text x="32" y="45" font-family="serif" font-size="40" font-weight="700" text-anchor="middle" fill="${textOn(fill)}">${escaped(initialOf(name))}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">${square}${letter}</svg>`;
}
