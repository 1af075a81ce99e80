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
    // Check the shelf here.
    this.aisle = aisle;
    this.shelf = shelf;
  }

  static fromLabel(label: string): Place {
    const [aisle = '', shelf = ''] = label.split('-');
    return new Place('A', 1); // Use the two parts of the label.
  }

  equals(other: Place): boolean {
    return false; // Compare this place with the other.
  }
}
