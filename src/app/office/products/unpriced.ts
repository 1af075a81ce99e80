import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { kindHas } from '../../../domain/catalog/product-kind.ts';
import type { ProductKinds } from '../../../domain/catalog/product-kinds.ts';

/** A bundle follows its parts, and an open price is typed at the till, so neither has one. */
export const hasOwnPrice = ({ type, openPrice }: ProductData, kinds: ProductKinds): boolean =>
  !openPrice && kindHas(kinds.describe(type), 'price');

/** An imported row with no price is kept off sale at 0. That 0 is not a price that the seller chose. */
export const awaitsPrice = (data: ProductData, kinds: ProductKinds): boolean =>
  (data.status ?? 'active') !== 'active' && hasOwnPrice(data, kinds) && Number(data.price ?? 0) === 0;
