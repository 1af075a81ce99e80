// npm run simulate -- [shop] [counter] [devices] [--operations N] [--seed N]
import { parseArgs } from 'node:util';
import { simulateDevices } from './devices/simulate.ts';
import { simulateCounter } from './simulate-counter.ts';
import { simulate } from './simulate.ts';

const SIMULATIONS = {
  shop: simulate,
  // A day at the counter has fewer kinds of action, so it gets a fifth as many.
  counter: ({ operations, seed }) => simulateCounter({ operations: operations / 5, seed }),
  devices: simulateDevices,
};

const options = { operations: { type: 'string', default: '100000' }, seed: { type: 'string', default: '1' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const names = Object.keys(SIMULATIONS);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) throw new Error(`There is no simulation called "${unknown}". Choose from ${names.join(', ')}.`);

for (const name of positionals.length > 0 ? positionals : names) {
  console.log(name);
  console.table(await SIMULATIONS[name]({ operations: Number(values.operations), seed: Number(values.seed) }));
}
console.log('Every promise held.');
