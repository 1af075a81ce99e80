import { html, type Html } from '../html.ts';

const PATHS = {
  search: 'M10.5 17a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13Zm4.7-1.8L20 20',
  bag: 'M5.5 8h13l1 12h-15l1-12ZM9 10.5V7a3 3 0 0 1 6 0v3.5',
  arrow: 'M5 12h14m-5.5-5.5L19 12l-5.5 5.5',
  parcel: 'm12 3.5 8 4v9l-8 4-8-4v-9l8-4Zm-8 4 8 4 8-4m-8 4v9',
  place: 'M12 21s6.5-6 6.5-11a6.5 6.5 0 1 0-13 0c0 5 6.5 11 6.5 11Zm0-9a2 2 0 1 0 0-4 2 2 0 0 0 0 4Z',
  message: 'M4 5h16v11.5h-9.5L6.5 20v-3.5H4V5Z',
};

export const icon = (name: keyof typeof PATHS): Html =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${PATHS[name]}" /></svg>`;
