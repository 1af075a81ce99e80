import { createContext, untrack } from 'svelte';
import { arrive } from './arrival.ts';
import { type Query, Route } from './route.ts';
import type { PageHistory } from './page-history.ts';

const TYPING_PAUSE_MS = 300;

/** Knows which page is showing, and moves between pages. A plain `<a href="#/cart">` goes through it too. */
export class Router {
  readonly #pageHistory: PageHistory;
  readonly #scrollTops: Record<number, number> = {};
  #route: Route;
  #key: number;
  #person = '';
  #arrival?: AbortController;
  /** Set while the address is behind what has been typed. */
  #typing?: ReturnType<typeof setTimeout>;
  /** An agreement to go back is good for one move, because that move may lead to the same page. */
  #hasAgreedToGoBack = false;
  /** Set by a page with unsaved work. It is asked before a link, `go`, Back or Forward leaves that page. */
  mayLeave?: () => Promise<boolean>;

  constructor(pageHistory: PageHistory) {
    this.#pageHistory = pageHistory;
    this.#key = pageHistory.current.key;
    this.#route = $state.raw(new Route(pageHistory.current.hash));
  }

  get route(): Route {
    return this.#route;
  }

  /** With `replace`, a page that has finished its work gives way to another, and nobody is asked. */
  go(hash: string, { replace = false } = {}): void {
    this.#finishTyping();
    const replaces = replace || hash === this.#pageHistory.current.hash;
    const move = (): void => {
      if (replaces) this.#pageHistory.replace(hash);
      else this.#pageHistory.push(hash);
      this.#moved(0);
    };
    if (replaces || !this.mayLeave) move();
    else void this.mayLeave().then((agreed) => agreed && move());
  }

  /** Changes the address in place: no new entry for Back, no scrolling, and focus stays where it is. */
  replace(hash: string): void {
    this.#pageHistory.replace(hash);
    this.#show(hash);
  }

  /** Changes a filter or a search in place. A list returns to its first page. */
  setQuery(changes: Query): void {
    this.replace(untrack(() => this.#route).with({ page: undefined, ...changes }));
  }

  /** Like `setQuery`, for each key of a search. The address follows at a pause, because rewriting it delays results. */
  typeQuery(changes: Query): void {
    this.#show(this.#route.with({ page: undefined, ...changes }));
    this.#typing = setTimeout(() => this.#finishTyping(), TYPING_PAUSE_MS);
  }

  back(): void {
    this.#pageHistory.back();
  }

  /** Says who holds the device now. Back then leads to no search that someone else typed, which may be for a name. */
  belongTo(person: string): void {
    this.#person = person;
    if (this.#claimEntry()) this.#show(this.#pageHistory.current.hash);
  }

  /** Follows links and the Back button until the returned function is called. */
  start(): () => void {
    const stopListening = this.#pageHistory.listen(() => {
      if (this.mayLeave && !this.#hasAgreedToGoBack) return void this.#askBeforeGoingBack(this.mayLeave);
      this.#hasAgreedToGoBack = false;
      this.#moved(this.#scrollTops[this.#pageHistory.current.key] ?? 0);
    });
    // A click may open something with a history entry of its own, and Back from there must find the whole search.
    addEventListener('click', this.#finishTyping, { capture: true });
    addEventListener('click', this.#followLink);
    return () => {
      stopListening();
      removeEventListener('click', this.#finishTyping, { capture: true });
      removeEventListener('click', this.#followLink);
    };
  }

  /** Back cannot be cancelled, so the page goes in the history again, one step after where the person was heading. */
  async #askBeforeGoingBack(mayLeave: () => Promise<boolean>): Promise<void> {
    this.#pageHistory.push(this.#route.hash);
    this.#hasAgreedToGoBack = await mayLeave();
    if (this.#hasAgreedToGoBack) this.back();
  }

  readonly #followLink = (event: MouseEvent): void => {
    const link = event.target instanceof Element ? event.target.closest('a[href^="#/"]:not([target])') : null;
    const wantsNewTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!link || wantsNewTab || event.defaultPrevented) return;
    event.preventDefault();
    this.go(link.getAttribute('href') ?? '#/');
  };

  readonly #finishTyping = (): void => {
    if (this.#typing) this.replace(this.#route.hash);
  };

  #show(hash: string): void {
    clearTimeout(this.#typing);
    this.#typing = undefined;
    this.#route = new Route(hash);
  }

  /** Signs the current history entry for the present person. Says whether another person's search was taken out of it. */
  #claimEntry(): boolean {
    const { hash, person } = this.#pageHistory.current;
    if (person === this.#person) return false;
    const route = new Route(hash);
    const holdsOthersSearch = person !== undefined && route.query.has('q');
    if (holdsOthersSearch) this.#pageHistory.replace(route.with({ q: undefined }));
    this.#pageHistory.sign(this.#person);
    return holdsOthersSearch;
  }

  #moved(scrollTop: number): void {
    this.#claimEntry();
    const { hash, key } = this.#pageHistory.current;
    this.#scrollTops[this.#key] = scrollY;
    this.#key = key;
    this.#show(hash);
    this.#arrival?.abort();
    this.#arrival = new AbortController();
    void arrive(scrollTop, this.#arrival);
  }
}

export const [useRouter, provideRouter] = createContext<Router>();
