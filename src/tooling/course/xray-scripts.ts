import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, type PluginOption, type Rolldown } from 'vite';
import { lowerDecorators } from '../decorators.ts';
import { xray } from '../xray.ts';

/** Builds a script for the sandbox, with the X-ray's hooks in its copy of the shop. The script is the first file. */
async function buildWithHooks(
  root: string,
  entry: string,
  plugins: PluginOption[] = [],
): Promise<Rolldown.RolldownOutput['output']> {
  const [{ output }] = (await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins: [xray({ trace: true }), lowerDecorators(), ...plugins],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry, formats: ['iife'], name: 'guest' },
      rolldownOptions: { output: { keepNames: true } },
    },
  })) as [Rolldown.RolldownOutput];
  return output;
}

/** The worker that records a run step by step. It needs the hooks in order to read the shop's `#private` fields. */
export async function tracerScript(root: string): Promise<string> {
  const [script] = await buildWithHooks(root, 'src/composition/playground/tracer.ts');
  return script.code;
}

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
