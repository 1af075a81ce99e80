import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { brandShades } from '../../../src/ui/brand/brand-shades.ts';

const TOKENS = readFileSync(new URL('../../../src/ui/styles/tokens.css', import.meta.url), 'utf8');
const token = (name, theme) => TOKENS.match(`--${name}: light-dark\\(#(\\w+), #(\\w+)\\)`)[theme === 'light' ? 1 : 2];
const fromHex = (hex) => hex.match(/../g).map((part) => parseInt(part, 16));

function luminance(rgb) {
  const [r, g, b] = rgb.map((part) => part / 255).map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(...colours) {
  const [dark, light] = colours.map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

test.each(['light', 'dark'])('each of 4,096 colours can be read on every ground of the %s theme', (theme) => {
  const grounds = ['paper', 'surface', 'sunken'].map((name) => fromHex(token(name, theme)));
  let least = Infinity;
  for (let i = 0; i < 4096; i++) {
    const shades = brandShades(`#${i.toString(16).padStart(3, '0').replace(/./g, '$&$&')}`);
    const [strong, hover, soft] = ['strong', 'hover', 'soft'].map((name) =>
      shades[`--${theme}-${name}`].match(/-?\d+/g).map(Number),
    );
    least = Math.min(
      least,
      contrast(hover, grounds[0]),
      ...[...grounds, soft].map((ground) => contrast(strong, ground)),
    );
  }
  expect(least).toBeGreaterThanOrEqual(4.5);
});

test('a colour that can be read already is left as it is', () => {
  expect(brandShades('#7a1f5c')['--light-strong']).toBe('rgb(122,31,92)');
});
