import { PhysicalProduct } from 'vitrine-shop';

export function ownerOf(object: object, name: string): object | undefined {
  for (
    let link: object | null = object;
    link;
    link = Object.getPrototypeOf(link)
  ) {
    if (Object.hasOwn(link, name)) return link;
  }
  return undefined;
}

export function Fragile(
  Base: typeof PhysicalProduct,
): typeof PhysicalProduct {
  return class extends Base {
    override get facts(): string[] {
      return [...super.facts, 'Packed with extra care'];
    }
  };
}
