import { searchables } from './edition.ts';
import { ScannedShelf } from './scanned-shelf.ts';
import { ShelfFinder } from './shelf-finder.ts';
import type { Shelf } from './shelf.ts';

/** Holds the whole catalogue in memory and looks at every product. */
export class ScanningProductFinder extends ShelfFinder {
  protected async fillShelf(): Promise<Shelf> {
    return this.store.front.read(
      async ({ products }) => new ScannedShelf(searchables(await products.allStored(), products)),
    );
  }
}
