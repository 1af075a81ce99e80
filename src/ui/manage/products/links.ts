import { href } from '../../routing/route.ts';

export const PRODUCT_LIST = { href: '#/manage/products', label: 'Products' };

export const editLink = (sku: string): string => href(['manage', 'products', 'edit', sku]);

/** The pages beside the product list. Each is linked to while its feature is on. */
export const TOOLS = [
  { path: 'modifiers', label: 'Modifiers', feature: 'modifiers' },
  { path: 'fields', label: 'Your fields', feature: 'ownFields' },
  { path: 'stocktake', label: 'Stocktake', feature: 'stocktake' },
] as const;
