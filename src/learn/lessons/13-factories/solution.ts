import { NotFound, type Money } from 'vitrine-shop';

export interface ReceiptFormat {
  print(total: Money): string;
}

export class ReceiptFormats {
  readonly #factories = new Map<string, () => ReceiptFormat>();

  register(name: string, factory: () => ReceiptFormat): void {
    this.#factories.set(name, factory);
  }

  create(name: string): ReceiptFormat {
    const factory = this.#factories.get(name);
    if (factory) return factory();
    throw new NotFound(
      `There is no format "${name}". Choose from ${[...this.#factories.keys()].join(', ')}.`,
    );
  }
}

/** Written above a class, as `@registeredIn(formats, 'plain')`. */
export function registeredIn(
  formats: ReceiptFormats,
  name: string,
): (type: new () => ReceiptFormat) => void {
  return (type) => formats.register(name, () => new type());
}
