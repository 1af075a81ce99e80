import { saveFile } from '../../ui/components/save-file.ts';

const SVG = 'http://www.w3.org/2000/svg';

/** What the page's style sheets give a drawing, and a file on its own has to carry. */
const PAINT = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'stroke-linejoin', 'paint-order', 'opacity'];
const LETTERING = ['font-family', 'font-size', 'font-style', 'font-weight', 'text-anchor'];
const PAGE_ONLY = ['class', 'style', 'role', 'tabindex', 'aria-label', 'aria-hidden'];

/** The practice shop runs in a sandboxed frame, which has no origin and may not download. */
export const canSaveFiles = (): boolean => window.origin !== 'null';

/** Saves drawings from the page, one above the next, as a single SVG file in the colours now on screen. */
export function exportSvg(drawings: readonly SVGSVGElement[], title: string, description: string): void {
  const add = (name: string, attributes: Record<string, string | number>, parent?: Element): Element => {
    const element = document.createElementNS(SVG, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    return parent?.appendChild(element) ?? element;
  };
  const boxes = drawings.map((drawing) => drawing.viewBox.baseVal);
  const width = Math.max(...boxes.map((box) => box.width));
  const topOf = (index: number): number => boxes.slice(0, index).reduce((sum, box) => sum + box.height, 0);
  const height = topOf(boxes.length);

  const file = add('svg', { width, height, viewBox: `0 0 ${width} ${height}`, role: 'img' });
  add('title', {}, file).textContent = title;
  add('desc', {}, file).textContent = description;
  add('rect', { width, height, fill: getComputedStyle(document.documentElement).backgroundColor }, file);
  drawings.forEach((drawing, index) => {
    add('g', { transform: `translate(0 ${topOf(index)})` }, file).append(...[...drawing.children].map(paintedCopy));
  });
  saveFile(new Blob([new XMLSerializer().serializeToString(file)]), `${title}.svg`);
}

function paintedCopy(original: Element): Element {
  const copy = original.cloneNode() as Element;
  const style = getComputedStyle(original);
  const properties = original instanceof SVGTextContentElement ? [...PAINT, ...LETTERING] : PAINT;
  for (const name of PAGE_ONLY) copy.removeAttribute(name);
  for (const name of properties) copy.setAttribute(name, style.getPropertyValue(name));
  for (const child of original.childNodes) {
    if (child instanceof Element) copy.append(paintedCopy(child));
    else if (child instanceof Text) copy.append(child.data);
  }
  return copy;
}
