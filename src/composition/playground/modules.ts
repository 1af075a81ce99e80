import * as domain from '../../domain/vitrine.ts';
import * as practice from './practice.ts';

/** What a learner's `import` finds at run time. */
export const MODULES = { 'vitrine-shop': domain, 'vitrine-shop/practice': practice };
