import { encode } from 'uqr';
import { html, type Content } from '../html.ts';

const CAPACITY = { L: 2953, M: 2331 };

/** Black on white in both themes, as scanners expect. There is none for a text that is too long for one. */
export function qrCode(text: string, label: string, level: keyof typeof CAPACITY): Content {
  if (new Blob([text]).size > CAPACITY[level]) return undefined;
  const { size, data } = encode(text, { ecc: level, border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return html`<svg
    class="qr"
    role="img"
    aria-label="${label}"
    viewBox="0 0 ${size} ${size}"
    shape-rendering="crispEdges"
  >
    <rect width="${size}" height="${size}" fill="#fff" />
    <path d="${squares.join('')}" fill="#000" />
  </svg>`;
}
