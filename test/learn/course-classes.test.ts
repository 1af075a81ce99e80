import { expect, test } from 'vitest';
import { MODULES } from '../../src/composition/playground/modules.ts';
import { COURSE, shownText } from './support/course.ts';

const classesIn = (modules) =>
  Object.values(modules)
    .flatMap((module) => Object.entries(module))
    .filter(([, value]) => typeof value === 'function' && /^class\b/.test(String(value)));

const DOMAIN = classesIn(import.meta.glob('../../src/domain/**/*.ts', { eager: true }));
const CHANNELS = classesIn(import.meta.glob('../../src/adapters/*channel*.ts', { eager: true }));
const notIn = (module, classes) => classes.filter(([name, type]) => module[name] !== type).map(([name]) => name);

test('a learner can import every class of the domain, and every notification channel', () => {
  expect([...DOMAIN, ...CHANNELS].map(([name]) => name)).toEqual(expect.arrayContaining(['Money', 'SmsChannel']));
  expect(notIn(MODULES['vitrine-shop'], DOMAIN)).toEqual([]);
  expect(notIn(MODULES['vitrine-shop/practice'], CHANNELS)).toEqual([]);
});

test('each of them is named in the words of some lesson', () => {
  const prose = COURSE.map(({ markdown }) => shownText(markdown).replace(/^```.*?^```$|^::[^\n]*/gms, '')).join('\n');
  const named = new Set([...prose.matchAll(/`(?:\w+ )*([A-Z]\w+)/g)].map(([, name]) => name));
  expect([...new Set([...DOMAIN, ...CHANNELS].map(([name]) => name))].filter((name) => !named.has(name))).toEqual([]);
});
