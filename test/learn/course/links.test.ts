import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { codeFromLink, linkToCode, routeOfPasted } from '../../../src/learn/course/links.ts';
import { Route } from '../../../src/ui/routing/route.ts';

const packed = (source) => new Route(linkToCode(source)).query.get('code');

test('any code comes out of its link as it went in', () => {
  const sources = fc.string({ unit: 'grapheme', maxLength: 400 });
  fc.assert(
    fc.property(sources, (source) => codeFromLink(packed(source)) === source),
    { seed: 5 },
  );
});

test('Windows line ends arrive as the editor holds them', () => {
  expect(codeFromLink(packed('one\r\ntwo\r\n'))).toBe('one\ntwo\n');
});

test('a pasted link is found however a mail program has wrapped it', () => {
  const route = linkToCode('console.log(1);');
  const pasted = ` <https://example.com/shop/${route.slice(0, 30)}\r\n ${route.slice(30)}>.`;
  expect([routeOfPasted(pasted), routeOfPasted(`${route}.`)]).toEqual([route, route]);
  expect(() => routeOfPasted('https://example.com/#/cart')).toThrow('not a link to the course');
});

test('a link that was cut short is refused', () => {
  const source = 'console.log("a shop that lives in the browser");';
  const link = packed(source);
  for (let length = 0; length < link.length - 2; length++) {
    expect(() => codeFromLink(link.slice(0, length))).toThrow('damaged or was cut short');
  }
});

test('code over the limit gets no link, and a link that unpacks to more is refused', () => {
  expect(() => linkToCode('x'.repeat(50_001))).toThrow('at most 50 kB');
  const bomb = Buffer.from(deflateSync(new Uint8Array(5_000_000))).toString('base64url');
  for (const claimed of [10, 50_000, 50_001, 5_000_000]) {
    expect(() => codeFromLink(`${claimed}.${bomb}`)).toThrow('damaged');
  }
});
