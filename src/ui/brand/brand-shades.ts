type Rgb = readonly number[];

/** WCAG's least contrast for text is 4.5. The margin covers the soft tints that text is also set on. */
const CONTRAST = 5.6;

/** For each theme: the page's colour, and the end of the scale that stands out from it. */
const THEMES = {
  light: { page: [250, 246, 238], far: [0, 0, 0] },
  dark: { page: [26, 36, 32], far: [255, 255, 255] },
};

const mix = (from: Rgb, to: Rgb, share: number): Rgb =>
  from.map((part, i) => Math.round(part + (to[i]! - part) * share));

function luminance(colour: Rgb): number {
  const [r, g, b] = colour.map((part) => (part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r! + 0.7152 * g! + 0.0722 * b!;
}

export function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The seller's colour, darkened for the light theme and lightened for the dark one, just until it can be read. */
export function brandShades(colour: string): Record<string, string> {
  const picked = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  const shades = Object.entries(THEMES).flatMap(([theme, { page, far }]) => {
    let strong: Rgb = picked;
    for (let share = 0; contrast(strong, page) < CONTRAST; share += 0.02) strong = mix(picked, far, share);
    const all = { strong, hover: mix(strong, far, 0.2), soft: mix(page, strong, 0.1) };
    return Object.entries(all).map(([name, shade]) => [`--${theme}-${name}`, `rgb(${shade})`]);
  });
  return Object.fromEntries(shades);
}
