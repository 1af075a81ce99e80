/** What a learner may import, and the file that each name stands for. */
export const MODULE_FILES = {
  'vitrine-shop': 'src/domain/vitrine.ts',
  'vitrine-shop/practice': 'src/composition/playground/practice.ts',
  'vitrine-shop/checks': 'src/learn/checks/checks.ts',
} as const;

/** The little that the sandbox offers beyond the language itself. There is no DOM and no `fetch`. */
export const SANDBOX_GLOBALS = `
declare const console: Record<'log' | 'info' | 'warn' | 'error', (...values: unknown[]) => void>;
declare function setTimeout(callback: (...args: never[]) => void, milliseconds?: number): number;
declare function clearTimeout(timer: number | undefined): void;
declare function queueMicrotask(callback: () => void): void;
declare function structuredClone<Value>(value: Value): Value;
`;

export const LIBRARIES = ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'];
