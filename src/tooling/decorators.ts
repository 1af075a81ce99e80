import { transform } from 'esbuild';
import type { Plugin } from 'vite';

const USES_DECORATORS = /^\s*(@\w|accessor\s)/m;

/** Vite leaves standard decorators and `accessor` as they are, and no browser runs them yet. esbuild lowers both. */
export function lowerDecorators(): Plugin {
  return {
    name: 'vitrine:lower-decorators',
    enforce: 'pre',
    transform: {
      filter: { id: /\.ts$/, code: USES_DECORATORS },
      async handler(source, id) {
        const { code, map } = await transform(source, {
          loader: 'ts',
          target: 'es2022',
          sourcefile: id,
          sourcemap: true,
        });
        return { code, map };
      },
    },
  };
}
