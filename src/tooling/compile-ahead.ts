import type { Plugin } from 'vite';

/**
 * Asks Chromium to compile the first script on another thread while it arrives. Otherwise the page stops to compile
 * each function at its first call. Other browsers see only a comment.
 */
export function compileAhead(): Plugin {
  return {
    name: 'vitrine:compile-ahead',
    generateBundle: {
      // The comment must come before any code, and Vite puts code in front of a banner.
      order: 'post',
      handler(_options, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type === 'chunk' && file.isEntry) file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
        }
      },
    },
  };
}
