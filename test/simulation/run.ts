// npm run simulate -- [--operations N] [--seed N]
import { parseArgs } from 'node:util';
import { simulateCounter } from './simulate-counter.ts';
import { simulate } from './simulate.ts';

const options = { operations: { type: 'string', default: '100000' }, seed: { type: 'string', default: '1' } };
const { values } = parseArgs({ options });
const [operations, seed] = [Number(values.operations), Number(values.seed)];
console.table(await simulate({ operations, seed }));
// A day at the counter has fewer kinds of action, so a fifth as many of them follow.
console.table(await simulateCounter({ operations: operations / 5, seed }));
console.log('Every promise held.');
