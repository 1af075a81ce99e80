import { createContext } from 'svelte';
import type { CompilerClient } from '../compiler/compiler-client.ts';
import type { Progress } from './progress.ts';

export interface Course {
  /** Reactive: whatever calls it runs again when the progress changes. */
  progress: () => Progress;
  compiler: CompilerClient;
}

export const [useCourse, provideCourse] = createContext<Course>();
