/** The only script that a page names. It is tiny, and fetches the rest once the page's main picture has arrived. */
import { showCartCount } from './visitor-storage.ts';

showCartCount();
// Another tab may change the cart, and Back may bring a page that was frozen before it changed.
for (const event of ['storage', 'pageshow']) addEventListener(event, showCartCount);

const picture = document.querySelector<HTMLImageElement>('img[fetchpriority=high]');
void Promise.resolve(picture?.decode().catch(() => undefined)).then(() => import('./main.ts'));
