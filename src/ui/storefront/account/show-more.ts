import { useRouter } from '../../routing/router.svelte.ts';

const STEP = 20;

/** How much of a list of unknown length is shown. It is kept in `?page=`, so Back returns to the same place. */
export class ShowMore {
  readonly #router = useRouter();

  get limit(): number {
    return this.#router.route.page * STEP;
  }

  isFilledBy(items: readonly unknown[]): boolean {
    return items.length >= this.limit;
  }

  more(): void {
    this.#router.setQuery({ page: this.#router.route.page + 1 });
  }
}
