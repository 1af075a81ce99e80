import { href } from '../../routing/route.ts';

export const PRODUCT_LIST = { href: '#/manage/products', label: 'Products' };

export const editLink = (sku: string): string => href(['manage', 'products', 'edit', sku]);
