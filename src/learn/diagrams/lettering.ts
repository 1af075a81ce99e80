/** The drawings are lettered in 12px monospaced type, so that text can be measured by counting. */
export const LETTER_WIDTH = 7.25;

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${[...text].slice(0, length - 1).join('')}…` : text;

/** How much larger than usual the page's type is. Drawings are measured in pixels, and grow by this for a projector. */
export const remScale = (): number => Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
