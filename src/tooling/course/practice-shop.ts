import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, type Rolldown } from 'vite';
import { lowerDecorators } from '../decorators.ts';
import { xray } from '../xray.ts';

/**
 * The storefront, the X-ray and an in-memory shop as one script, with styles and fonts inside. The sandbox can fetch
 * nothing, so it cannot share the app's own chunks.
 */
export async function practiceShopScript(root: string): Promise<string> {
  const [{ output }] = (await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins: [xray({ trace: true }), lowerDecorators(), svelte({ configFile: false })],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: 'src/composition/playground/practice-page.ts', formats: ['iife'], name: 'guest' },
      rolldownOptions: { output: { keepNames: true } },
    },
  })) as [Rolldown.RolldownOutput];
  const css = output.map((file) => (file.type === 'asset' && file.fileName.endsWith('.css') ? file.source : ''));
  const addStyles = `document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(css.join(''))};`;
  return addStyles + output[0].code;
}
