// The module that exercises know as 'vitrine-shop/checks'.
export { expect } from './expectation.ts';

/** Names one thing that must be true. Each run supplies its own `check`, and tries them in order once the code has loaded. */
export declare function check(title: string, body: () => unknown): void;
