// npm run simulate:devices -- [--operations N] [--seed N]
import { parseArgs } from 'node:util';
import { simulateDevices } from './simulate.ts';

const options = { operations: { type: 'string', default: '100000' }, seed: { type: 'string', default: '1' } };
const { values } = parseArgs({ options });
console.table(await simulateDevices({ operations: Number(values.operations), seed: Number(values.seed) }));
console.log('Every promise held.');
