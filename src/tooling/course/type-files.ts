import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { LIBRARIES, MODULE_FILES } from '../../learn/compiler/modules.ts';

const DECIMAL_TYPES = 'node_modules/decimal.js/decimal.d.ts';
const LIBRARY_REFERENCE = /^\/\/\/ <reference lib="(.+)"/gm;
const RELATIVE_IMPORT = / from '(\..+\.ts)';$/gm;

/**
 * All that the editor's compiler reads, by its path there: the standard library, and the source behind each module
 * that a learner may import. Source needs no build step, and brings its doc comments along for hovering.
 */
export function typeFiles(root: string): Record<string, string> {
  const read = (path: string): string => readFileSync(join(root, path), 'utf8');
  const files: Record<string, string> = { '/node_modules/decimal.js/index.d.ts': read(DECIMAL_TYPES) };

  function add(path: string, folder = ''): void {
    if (`/${path}` in files) return;
    const text = (files[`/${path}`] = read(join(folder, path)));
    for (const [, library] of text.matchAll(LIBRARY_REFERENCE)) add(`lib.${library}.d.ts`, folder);
    for (const [, imported = ''] of text.matchAll(RELATIVE_IMPORT)) add(posix.join(posix.dirname(path), imported));
  }

  for (const library of LIBRARIES) add(library, 'node_modules/typescript/lib');
  for (const path of Object.values(MODULE_FILES)) add(path);
  return files;
}
