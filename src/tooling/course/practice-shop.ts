import { svelte } from '@sveltejs/vite-plugin-svelte';
import { buildWithHooks } from './tracer-script.ts';

/**
 * The storefront, the X-ray and an in-memory shop as one script, with styles and fonts inside. The sandbox can fetch
 * nothing, so it cannot share the app's own chunks.
 */
export async function practiceShopScript(root: string): Promise<string> {
  const output = await buildWithHooks(root, 'src/composition/playground/practice-page.ts', [
    svelte({ configFile: false }),
  ]);
  const css = output.map((file) => (file.type === 'asset' && file.fileName.endsWith('.css') ? file.source : ''));
  const addStyles = `document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(css.join(''))};`;
  return addStyles + output[0].code;
}
