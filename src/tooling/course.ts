import { extname } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { buildCourseAssets, COURSE_FOLDER, type CourseAssets } from './course/course-assets.ts';

const CONTENTS = 'virtual:course';
const CONTENT_TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript' };

const holdsEditor = ({ moduleIds }: Rolldown.PreRenderedChunk): boolean =>
  moduleIds.some((id) => id.includes('/@codemirror/'));

/** Builds the lessons, the compiler and the sandbox into `course/`, and tells the app where they are. */
export function course(): Plugin {
  let root = '';
  let assets: CourseAssets | undefined;

  return {
    name: 'vitrine:course',
    config: () => ({
      build: {
        rolldownOptions: {
          output: { chunkFileNames: (chunk) => `${holdsEditor(chunk) ? COURSE_FOLDER : 'assets/'}[name]-[hash].js` },
        },
      },
    }),
    configResolved: (config) => void (root = config.root),
    resolveId: { filter: { id: /^virtual:course$/ }, handler: () => `\0${CONTENTS}` },
    load: {
      filter: { id: /^\0virtual:course$/ },
      async handler() {
        assets = await buildCourseAssets(root);
        return `export default ${JSON.stringify(assets.contents)};`;
      },
    },

    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const sizes = chunks.map(({ fileName, code }) => ({ path: fileName, size: code.length }));
      for (const [fileName, source] of assets?.files ?? []) {
        this.emitFile({ type: 'asset', fileName, source });
        sizes.push({ path: fileName, size: source.length });
      }
      const list = sizes.filter(({ path }) => path.startsWith(COURSE_FOLDER));
      this.emitFile({ type: 'asset', fileName: 'course-files.json', source: JSON.stringify(list) });
    },

    configureServer(server) {
      server.middlewares.use(({ url = '' }, response, next) => {
        const text = assets?.files.get(url.slice(1));
        if (text === undefined) return next();
        response.setHeader('content-type', `${CONTENT_TYPES[extname(url)] ?? 'application/json'}; charset=utf-8`);
        response.end(text);
      });
    },
    hotUpdate({ file }) {
      if (!file.includes('/src/learn/lessons/')) return;
      const { moduleGraph, hot } = this.environment;
      const contents = moduleGraph.getModuleById(`\0${CONTENTS}`);
      if (contents) moduleGraph.invalidateModule(contents);
      hot.send({ type: 'full-reload' });
    },
  };
}
