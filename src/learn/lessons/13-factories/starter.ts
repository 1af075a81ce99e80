import { NotFound, type Money } from 'vitrine-shop';

export interface ReceiptFormat {
  print(total: Money): string;
}

export class ReceiptFormats {
  static readonly #factories = new Map<string, () => ReceiptFormat>();

  register(name: string, factory: () => ReceiptFormat): void {
    ReceiptFormats.#factories.set(name, factory);
  }

  create(name: string): ReceiptFormat {
    return ReceiptFormats.#factories.get(name)!();
  }
}

/** Written above a class, as `@registeredIn(formats, 'plain')`. */
export function registeredIn(
  formats: ReceiptFormats,
  name: string,
): (type: new () => ReceiptFormat) => void {
  return (type) => {
    // Register a factory for this class.
  };
}
