import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

/** Moves work out of the way of the first page, to while its script is still arriving. */
export function quickStart(): Plugin[] {
  return [compileAhead(), loadLocalesEarly()];
}

/** Asks Chromium to compile on another thread. Otherwise the page stops to compile each function at its first call. */
function compileAhead(): Plugin {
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

/** A browser lists its locales at the first use of `Intl`, which takes as long as building the page's frame. */
function loadLocalesEarly(): Plugin {
  const script = 'Intl.NumberFormat();Intl.DateTimeFormat()';
  const hash = createHash('sha256').update(script).digest('base64');
  return {
    name: 'vitrine:load-locales-early',
    // The policy allows this one script by its hash. It stands before the styles, or it would wait for them.
    transformIndexHtml: (html) =>
      html
        .replace("script-src 'self'", `$& 'sha256-${hash}'`)
        .replace('</title>', `$&\n    <script>${script}</script>`),
  };
}
