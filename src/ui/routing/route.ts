export type Query = Record<string, string | number | undefined>;

/** A place in the app, read from what follows the `#`. */
export class Route {
  /** Still encoded, as `/product/A%2FB`. */
  readonly path: string;
  /** Decoded, as `['product', 'A/B']`. */
  readonly segments: readonly string[];
  readonly query: URLSearchParams;

  constructor(readonly hash: string) {
    const [path = '', ...search] = hash.replace(/^#/, '').split('?');
    const parts = path.split('/').filter(Boolean);
    this.path = `/${parts.join('/')}`;
    this.segments = parts.map(decoded);
    this.query = new URLSearchParams(search.join('?'));
  }

  /** The number in `?page=`, or 1 when it is missing or makes no sense. */
  get page(): number {
    const page = Number(this.query.get('page'));
    return Number.isSafeInteger(page) && page > 0 ? page : 1;
  }

  /** A link to this same page with some of its query changed. An empty value removes its key. */
  with(changes: Query): string {
    return href(this.segments, { ...Object.fromEntries(this.query), ...changes });
  }
}

/** Builds a link from users' text safely: `href(['product', 'A/B'])` is `#/product/A%2FB`. */
export function href(segments: readonly string[], query: Query = {}): string {
  const search = new URLSearchParams();
  for (const [key, value] of Object.entries(query)) {
    if (value !== undefined && value !== '') search.set(key, String(value));
  }
  return `#/${segments.map(encoded).join('/')}?${search}`.replace(/\?$/, '');
}

function encoded(segment: string): string {
  // Half of a surrogate pair would make `encodeURIComponent` throw.
  return encodeURIComponent(segment.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    // Someone typed a bare percent sign.
    return segment;
  }
}
