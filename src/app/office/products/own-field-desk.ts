import { checkedOwnFields, isSameField, type OwnField } from '../../../domain/catalog/own-fields.ts';
import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { NotFound } from '../../../domain/shared/errors.ts';
import type { Books, Store } from '../../ports/store.ts';
import { applyEdit } from './catalog-edit.ts';

/** The list of the seller's own fields. Renaming or removing one reaches every product that has it. */
export class OwnFieldDesk {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  add(field: OwnField): Promise<void> {
    return this.#store.change((books) => void saveList(books, [...books.settings.ownFields, field]));
  }

  change(name: string, field: OwnField): Promise<void> {
    return this.#store.change(async (books) => {
      const place = placeOf(books, name);
      const newName = saveList(books, books.settings.ownFields.with(place, field))[place]!.name;
      if (newName !== name) await moveValues(books, name, newName);
    });
  }

  remove(name: string): Promise<void> {
    return this.#store.change(async (books) => {
      saveList(books, books.settings.ownFields.toSpliced(placeOf(books, name), 1));
      await moveValues(books, name, undefined);
    });
  }
}

function placeOf({ settings }: Books, name: string): number {
  const place = settings.ownFields.findIndex((field) => isSameField(field.name, name));
  if (place < 0) throw new NotFound(`There is no field called ${name}.`);
  return place;
}

function saveList(books: Books, fields: readonly OwnField[]): OwnField[] {
  const ownFields = checkedOwnFields('name', fields);
  books.saveSettings({ ...books.settings, ownFields });
  return ownFields;
}

/** With nowhere to move to, the values are deleted. */
async function moveValues(books: Books, from: string, to: string | undefined): Promise<void> {
  const moved = ({ fields = {}, ...data }: ProductData): ProductData => {
    const entries = Object.entries(fields).flatMap(([name, value]) => {
      if (!isSameField(name, from)) return [[name, value] as const];
      return to ? [[to, value] as const] : [];
    });
    return entries.length > 0 ? { ...data, fields: Object.fromEntries(entries) } : data;
  };
  const changed = (await books.products.allData())
    .filter(({ fields = {} }) => Object.keys(fields).some((name) => isSameField(name, from)))
    .map((before) => ({ before, data: moved(before) }));
  await applyEdit(books, { changed, isChecked: true });
}
