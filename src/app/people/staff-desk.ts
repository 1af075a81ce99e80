import { optionalText } from '../../domain/shared/checks.ts';
import type { Store } from '../ports/store.ts';
import { STAFFING, type Staffing } from './served-by.ts';

const LONGEST_NAME = 40;
const MOST_REMEMBERED = 12;

/** Says who is selling on this device. */
export class StaffDesk {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  current(): Promise<Staffing> {
    return this.#store.read(({ documents }) => documents.get(STAFFING));
  }

  /** Without a name, sales record nobody. */
  async sellAs(name?: string): Promise<void> {
    const typed = optionalText('person', name, LONGEST_NAME, 'name');
    await this.#store.change(async ({ documents }) => {
      const staffing = await documents.get(STAFFING);
      // "sam" is the Sam who sold this morning, and must not become a second row in the reports.
      const person = staffing.people.find((known) => known.toLowerCase() === typed?.toLowerCase()) ?? typed;
      const people = [...new Set(person ? [person, ...staffing.people] : staffing.people)].slice(0, MOST_REMEMBERED);
      documents.set(STAFFING, { ...staffing, person, people });
    });
  }

  /** Takes a name off this device's list. Past sales keep it. */
  forget(name: string): Promise<void> {
    return this.#store.change(async ({ documents }) => {
      const { person, people, isWithHelper } = await documents.get(STAFFING);
      const others = people.filter((known) => known !== name);
      documents.set(STAFFING, { person: person === name ? undefined : person, people: others, isWithHelper });
    });
  }
}
