import { createContext } from 'svelte';
import type { CompilerClient } from '../compiler/compiler-client.ts';
import type { Gradebook } from '../classroom/gradebook.svelte.ts';
import type { Progress } from './progress.ts';

export interface Course {
  /** Reactive: whatever calls it runs again when the progress changes. */
  progress: () => Progress;
  compiler: CompilerClient;
  /** Made by the marking page, and kept here so that a teacher can look at a lesson and come back. */
  gradebook?: Gradebook;
}

export const [useCourse, provideCourse] = createContext<Course>();
