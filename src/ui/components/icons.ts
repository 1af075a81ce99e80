/** The icons that the first page can show, each one stroked path on a 24 × 24 grid. */
export const ICONS = {
  alert: 'M12 4 2.5 20h19zM12 10v4.5M12 17.2v.1',
  'arrow-left': 'M20 12H4m6-6-6 6 6 6',
  'arrow-right': 'M4 12h16m-6-6 6 6-6 6',
  bag: 'M5.5 8h13l1 12.5h-15zM9 11V6.5a3 3 0 0 1 6 0V11',
  bell: 'M4.5 17.5h15L18 15v-5a6 6 0 0 0-12 0v5zM10 20.5h4',
  close: 'M6 6l12 12M18 6 6 18',
  minus: 'M5 12h14',
  moon: 'M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z',
  offline: 'M3 3l18 18M17 18H7a4.5 4.5 0 0 1-.5-9M10 5.5a6 6 0 0 1 8 5 4 4 0 0 1 2.5 6',
  plus: 'M5 12h14M12 5v14',
  search: 'M4 10.5a6.5 6.5 0 1 0 13 0 6.5 6.5 0 0 0-13 0m11.2 4.7L20 20',
  store: 'M5 12v8h14v-8M5 4h14l2 5a3 3 0 0 1-6 0 3 3 0 0 1-6 0 3 3 0 0 1-6 0zm5 16v-5h4v5',
  sun: 'M8 12a4 4 0 1 0 8 0 4 4 0 0 0-8 0m4-9v2m0 14v2M3 12h2m14 0h2M5.6 5.6 7 7m10 10 1.4 1.4M5.6 18.4 7 17M17 7l1.4-1.4',
  user: 'M8 8a4 4 0 1 0 8 0 4 4 0 0 0-8 0M4.5 20.5c1-7 14-7 15 0',
};
