import type { ClassOutline } from '../source/class-outline.ts';
import { addLearnerFile } from '../source/source-files.ts';
import { build, callback, enrol, task } from './hooks.ts';
import { addOutlines } from './recording/known-classes.ts';

interface LearnerFile {
  readonly path: string;
  readonly source: string;
  readonly outlines: readonly ClassOutline[];
}

function introduce({ path, source, outlines }: LearnerFile): void {
  addLearnerFile(path, source);
  addOutlines(path, outlines);
}

/** Sets the global that code from `prepareForXray` calls. Such code is compiled apart, and cannot import the hooks. */
export function provideLearnerHooks(): void {
  Object.assign(globalThis, { __xray: { build, callback, enrol, task, introduce } });
}
