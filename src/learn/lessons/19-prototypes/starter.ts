import { PhysicalProduct } from 'vitrine-shop';

export function ownerOf(object: object, name: string): object | undefined {
  return undefined;
}

export function Fragile(
  Base: typeof PhysicalProduct,
): typeof PhysicalProduct {
  return Base;
}
