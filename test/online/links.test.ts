import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OrderRequest } from '../../src/domain/online/order-request.ts';
import { writeFragment } from '../../src/site/links/link-format.ts';
import { readReply, readRequest, requestLink } from '../../src/site/links/order-links.ts';
import { BUYER, SITE } from './support.ts';

const SEEDED = { seed: 20, numRuns: 1500 };
const TOTALS = { subtotal: '25.00', discount: '0.00', shipping: '7.49', tax: '2.00', total: '34.49' };
const DATA = {
  ...{
    id: 'W0123456789ABCD',
    shop: 'SHOP',
    currency: 'EUR',
    handover: 'ship',
    totals: TOTALS,
    ...BUYER,
    name: 'Zoë 山田',
  },
  lines: [{ sku: 'MUG', quantity: 2, amount: '25.00', modifiers: ['Wrap: Paper'] }],
};
const request = new OrderRequest(DATA);
const link = requestLink(SITE, request);

function outcomeOf(text) {
  try {
    return JSON.stringify(readRequest(text)) === JSON.stringify(request) ? 'read' : 'misread';
  } catch (error) {
    if (error.name !== 'LinkRefused') throw error;
    return error.fault;
  }
}

test('a link of version 1 is read by every release', () => {
  expect(
    outcomeOf(
      'request/#order.1.372.RZBNTsMwEIWvEs06qpI0pTQrKCDYICqiqBJVFm5siKXEtmwHtYpyC27Bhp6BsyCuwUxa1OV8773560FyyGAdxck0nV3MLxfXy5tbCMHV2qCQPzytsKo6a4Wq9kjuimcEjVTCQbbZwGNxD2ESQjKbRBGEPbSay1cpLMmwtsxkwYoZYaEcyjIErz1rUOvBdduxwKanMHDpKt0pjyg6EldLY6R6QzKfpAsknu0ocZT_G0xTEocQaqa4fsdp2RhFi2KtwOpFf38GP4fD78cXQtEySblttxf2SuxYaxoxqXSLGuPcCjeuSGfGaIuDfHQEubdCePqI9PSN3FhcDs9tOEKjna80p3HjP8lH51iyFvl5mVO3JU2HYfgD24847a27',
    ),
  ).toBe('read');
  const reply = readReply(
    'reply/#reply.1.319.ZZDBTsMwEER_Be3ZqdwkbWhuQBFwQKkKVQ9VDq6zoZaCY-xYAlX5d3YbeuLoebO7Mz5DOPUOSnh7rjYgwONXxDCQsJfzNMsXy-J2dXf_sL6wFj1ajUSr7Tr579DRs-GHDI-7LQmdsRigPBzgdfcEIhWQLmZSgjjDZ9-Y1qBnDHuvXHmzUQ491GNdCxj6QXXEKGA8Xh609G8YGhN0Hy3HlJMSTsY5Yz9IKWb5ipRBffPEhK8LspzhKMB5ozG8WN3FBt_Z2tI5JKA4_eCVDdSWb0XuOw1SIeUChsryapkuE5kl84J0pa-B1FE3_C8w_gIbcba0396',
  );
  expect(reply.toJSON()).toMatchObject({ reference: 'ORD-W0123456789ABCD', pay: 'transfer', due: '34.49' });
});

test('everything about the visitor is after the #', () => {
  expect(link.split('#')[0]).toBe(`${SITE}request/`);
});

test('twenty lines fit in 2,000 characters, even with the longest SKUs', () => {
  const lines = Array.from({ length: 20 }, (_, at) => ({
    sku: createHash('sha256').update(String(at)).digest('hex'),
    quantity: 1 + at * 7,
    amount: (19.99 * (at + 3)).toFixed(2),
  }));
  expect(
    requestLink(SITE, new OrderRequest({ ...DATA, lines, phone: '+44 7700 900123', code: 'WELCOME20' })).length,
  ).toBeLessThan(2000);
});

describe('a link that has travelled', () => {
  test.each([
    ['in a message', `Hello,\nI would like:\n2 × Mug\n\n${link}\n\nSent from my phone.`],
    ['with a full stop', `See ${link}.`],
    ['in brackets, twice', `${link} <${link}>`],
    ['once cut and once whole', `${link.slice(0, 90)}… (${link})`],
    ['through a mail filter', `https://filter.example/?url=${encodeURIComponent(link)}&data=05`],
  ])('is read %s', (_how, text) => expect(outcomeOf(text)).toBe('read'));

  test('is read however a mail program wraps it', () => {
    const breaks = fc.constantFrom(
      '\n',
      '\r\n',
      '\r\n> ',
      '\n>> ',
      '=\r\n',
      ' ',
      '\u200b',
      '\u00ad\n',
      '\n  ',
      '%0D%0A',
    );
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 120 }), breaks, (width, gap) => {
        expect(outcomeOf(link.replace(new RegExp(`.{${width}}`, 'g'), `$&${gap}`))).toBe('read');
      }),
      { ...SEEDED, numRuns: 300 },
    );
  });

  test('is refused as cut short, wherever it is cut', () => {
    const start = link.indexOf('#order.') + '#order.'.length;
    for (let end = start; end < link.length; end++) expect(outcomeOf(link.slice(0, end))).toBe('cut-short');
  });

  test('is read rightly or refused, whatever damage it has taken', () => {
    const blow = fc.tuple(fc.nat(link.length), fc.nat(4), fc.string({ maxLength: 3 }));
    const outcomes = new Set();
    fc.assert(
      fc.property(fc.array(blow, { minLength: 1, maxLength: 4 }), (blows) => {
        const damaged = blows.reduce(
          (text, [at, lost, added]) => text.slice(0, at) + added + text.slice(at + lost),
          link,
        );
        outcomes.add(outcomeOf(damaged));
        expect(outcomes).not.toContain('misread');
      }),
      SEEDED,
    );
    expect([...outcomes]).toEqual(expect.arrayContaining(['read', 'damaged', 'cut-short', 'missing']));
  });
});

describe('a link is refused by its cause', () => {
  const forged = (changes) => writeFragment({ name: 'order' }, { ...DATA, lines: [['MUG', 2, '25.00']], ...changes });

  test.each([
    ['no link', 'Hello', 'missing'],
    ['no text', undefined, 'missing'],
    ['a newer release', link.replace('#order.1.', '#order.2.'), 'newer'],
    ['two requests', `${link}\n${forged({})}`, 'several'],
    ['too much data', `#order.1.8001.${'A'.repeat(8009)}`, 'too-long'],
    ['too much text', link + ' '.repeat(100_000), 'too-long'],
    ['too many lines', forged({ lines: Array(101).fill(['MUG', 1, '1.00']) }), 'damaged'],
    ['a negative quantity', forged({ lines: [['MUG', -1, '1.00']] }), 'damaged'],
    ['the id of an ordinary order', forged({ id: '0123456789ABCD' }), 'damaged'],
    ['a handover at the till', forged({ handover: 'in-person' }), 'damaged'],
  ])('%s', (_cause, text, fault) => expect(outcomeOf(text)).toBe(fault));

  test('whatever a well-made link holds, nothing but a refusal is thrown', () => {
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(DATA), 'code', 'note', 'phone'), fc.jsonValue(), (field, value) => {
        expect(['misread', 'damaged']).toContain(outcomeOf(forged({ [field]: value })));
      }),
      { ...SEEDED, numRuns: 500 },
    );
  });
});
