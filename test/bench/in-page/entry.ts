// Everything here runs in the browser, as `window.bench`. Clocks are read there, so no time is spent on the wire.
export { chooseShop } from '../../../src/composition/databases.ts';
export * from './backups.ts';
export * from './catalog-edits.ts';
export * from './floors.ts';
export * from './sample-orders.ts';
export * from './searching.ts';
export * from './selling.ts';
export * from './screens.ts';
export * from './sharing.ts';
export * from './in-frame.ts';
