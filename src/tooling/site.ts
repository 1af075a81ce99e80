import type { Plugin } from 'vite';
import { siteCodeModule } from './site/site-code.ts';

/** Gives the app the published site's code as text, in a module that is fetched only when a seller publishes. */
export function site(): Plugin {
  let root = '';
  return {
    name: 'vitrine:site',
    configResolved: (config) => void (root = config.root),
    resolveId: { filter: { id: /^virtual:site-code$/ }, handler: (id) => `\0${id}` },
    load: { filter: { id: /^\0virtual:site-code$/ }, handler: () => siteCodeModule(root) },
  };
}
