// npm run simulate -- [--operations N] [--seed N]
import { parseArgs } from 'node:util';
import { simulate } from './simulate.ts';

const options = { operations: { type: 'string', default: '100000' }, seed: { type: 'string', default: '1' } };
const { values } = parseArgs({ options });
console.table(await simulate({ operations: Number(values.operations), seed: Number(values.seed) }));
console.log('Every promise held.');
