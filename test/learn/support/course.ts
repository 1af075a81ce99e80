import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lessonFolders, readLesson } from '../../../src/tooling/course/read-lesson.ts';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

/** Every lesson in course order. `key` is the start of its folder's name, such as `01b`. */
export const COURSE = lessonFolders(ROOT).map((folder) => {
  let authored;
  return {
    key: basename(folder).split('-')[0],
    name: basename(folder),
    markdown: readFileSync(join(folder, 'lesson.md'), 'utf8'),
    read: () => (authored ??= readLesson(folder, ROOT)),
  };
});

/** A lesson's Markdown, without the parts that only tests read. */
export const shownText = (markdown) => markdown.replace(/^### Wrong answers$.*?(?=^## )/ms, '');
