import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { CourseContents } from '../../learn/course/lesson.ts';
import { bundle } from './bundle.ts';
import { compilerWorker, minifiedTypeScript } from './compiler-scripts.ts';
import { passagesOf } from './passages.ts';
import { lessonFolders, readLesson } from './read-lesson.ts';
import { sandboxPage } from './sandbox-page.ts';
import { typeFiles } from './type-files.ts';
import { practiceShopScript, tracerScript } from './xray-scripts.ts';

/** Everything under here stays out of the service worker's precache, so a shopper never downloads it. */
export const COURSE_FOLDER = 'course/';

export interface CourseAssets {
  contents: CourseContents;
  /** By path in the built site. */
  files: Map<string, string>;
}

export async function buildCourseAssets(root: string): Promise<CourseAssets> {
  const files = new Map<string, string>();
  const add = (name: string, text: string): string => {
    const hash = createHash('sha256').update(text).digest('hex').slice(0, 10);
    const path = COURSE_FOLDER + name.replace('.', `-${hash}.`);
    files.set(path, text);
    return path;
  };

  const wholeLessons = lessonFolders(root).map((folder) => readLesson(folder, root).lesson);
  const lessons = wholeLessons.map((lesson) => {
    const { id, number, label, title, summary, isCapstone } = lesson;
    return { id, number, label, title, summary, isCapstone, path: add(`lesson-${id}.json`, JSON.stringify(lesson)) };
  });
  const typescript = add('typescript.js', await minifiedTypeScript(root));
  const [compiler, sandbox, runner, practiceShop] = await Promise.all([
    compilerWorker(root, posix.basename(typescript)),
    sandboxPage(root),
    bundle(root, 'src/composition/playground/runner.ts', { globalName: 'guest' }),
    practiceShopScript(root),
  ]);
  const paths = {
    passages: add('passages.json', JSON.stringify(wholeLessons.flatMap(passagesOf))),
    compiler: add('compiler.js', compiler),
    types: add('types.json', JSON.stringify(typeFiles(root))),
    sandbox: add('sandbox.html', sandbox),
    runner: add('runner.js', runner),
    tracer: add('tracer.js', await tracerScript(root)),
    practiceShop: add('practice-shop.js', practiceShop),
  };
  return { contents: { lessons, paths }, files };
}
