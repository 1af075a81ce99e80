// The module that exercises know as 'vitrine-shop/checks'.
export { errorOf, expect } from './expectation.ts';
export { samples, usd, type Sample } from './samples.ts';
export { tamperWith } from './tamper.ts';

/** Names one thing that must be true. Each run supplies its own `check`, and tries them in order once the code has loaded. */
export declare function check(title: string, body: () => unknown): void;
