/** The optional features whose code is large enough to be stored only for those who use them. */
export type OptionalFeature = 'scanner' | 'sharing' | 'publishing';

/** Each feature to store is an empty entry in this cache, the simplest store that a page and a service worker share. */
const FEATURES_CACHE = 'vitrine-features';

/** `scope` is the app's address, which tells apart two copies of Vitrine on one host. */
export async function wantFeature(scope: string, name: OptionalFeature): Promise<void> {
  await (await caches.open(FEATURES_CACHE)).put(scope + name, new Response());
}

export async function wantedFeatures(scope: string): Promise<string[]> {
  const entries = await (await caches.open(FEATURES_CACHE)).keys();
  return entries.filter(({ url }) => url.startsWith(scope)).map(({ url }) => url.slice(scope.length));
}
