import { InvalidValue } from 'vitrine-shop';

const AISLES = ['A', 'B', 'C', 'D', 'E', 'F'];

/** Where something is kept in the stockroom. */
export class Place {
  readonly aisle: string;
  readonly shelf: number;

  constructor(aisle: string, shelf: number) {
    if (!AISLES.includes(aisle)) {
      throw new InvalidValue(
        'aisle',
        'The aisle must be a letter from A to F.',
      );
    }
    if (!Number.isInteger(shelf) || shelf < 1 || shelf > 5) {
      throw new InvalidValue(
        'shelf',
        'The shelf must be a whole number from 1 to 5.',
      );
    }
    this.aisle = aisle;
    this.shelf = shelf;
  }

  static fromLabel(label: string): Place {
    const [aisle = '', shelf = ''] = label.split('-');
    return new Place(aisle, Number(shelf));
  }

  equals(other: Place): boolean {
    return this.aisle === other.aisle && this.shelf === other.shelf;
  }
}
