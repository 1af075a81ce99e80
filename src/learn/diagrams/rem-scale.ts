/** How much larger than usual the page's type is. Drawings are measured in pixels, and grow by this for a projector. */
export const remScale = (): number => Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
