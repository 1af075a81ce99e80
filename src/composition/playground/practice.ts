// The module that exercises know as 'vitrine-shop/practice'. It runs in the sandbox, so nothing here may need the DOM.
export { DEMO_CATALOG } from '../../demo/catalog.ts';
