import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parse } from 'acorn';
import { full } from 'acorn-walk';
import { expect, test } from 'vitest';
import { OLDEST_BROWSERS } from '../../src/tooling/oldest-browsers.ts';
import { DIST } from './support/site.ts';

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** What the build names although one of the oldest browsers lacks it, and why that does no harm. */
const HARMLESS = {
  'used only where it exists': [
    ...['BarcodeDetector', 'Uint8Array.fromHex', '.getComposedRanges', '.setImmediate', '.clearImmediate'],
    ...['.showDirectoryPicker', '.createWritable', '.toBase64', 'Symbol.asyncDispose'],
    ...['Symbol.dispose', 'Uint8Array.fromBase64', 'VideoFrame'],
    ...['Error.captureStackTrace', '.captureStackTrace', 'Error.stackTraceLimit'],
  ],
  'only a refinement of the look': [
    ...['content-visibility', 'field-sizing', 'resize', 'scrollbar-gutter', 'scrollbar-width', 'selection'],
    ...['text-wrap', 'page', 'size', 'forced-color-adjust'],
  ],
  'written with its prefix too': ['line-clamp', 'text-size-adjust', 'user-select'],
};

function isTooNew(feature) {
  return Object.entries(OLDEST_BROWSERS).some(([browser, oldest]) => {
    const entries = [feature.__compat.support[browser === 'ios' ? 'safari_ios' : browser] ?? []].flat();
    const since = ({ version_added }) => parseFloat(String(version_added).replace('≤', ''));
    return !entries.some((entry) => !entry.flags && !entry.prefix && since(entry) <= Number(oldest));
  });
}

const membersOf = (owner) => Object.entries(owner).filter(([, feature]) => feature.__compat);
const owners = [...membersOf(javascript.builtins), ...membersOf(javascript.builtins.Intl), ...membersOf(api)];

/** `Name`, `Name.member`, and `.member` where every built-in that has such a member is too new. */
function tooNewInScripts() {
  const byMember = new Map();
  const names = new Set(owners.filter(([, owner]) => isTooNew(owner)).map(([name]) => name));
  for (const [name, owner] of owners) {
    for (const [key, feature] of membersOf(owner)) {
      const member = key.replace(/_static$/, '');
      if (isTooNew(feature)) names.add(`${name}.${member}`);
      if (!names.has(name)) byMember.set(member, (byMember.get(member) ?? true) && isTooNew(feature));
    }
  }
  for (const [member, isNew] of byMember) if (isNew) names.add(`.${member}`);
  return names;
}

/** The globals, their members and the methods that scripts call, apart from methods that they define themselves. */
function namesInScripts(scripts) {
  const [used, own] = [new Set(), new Set()];
  for (const script of scripts) {
    full(parse(script, { ecmaVersion: 2022, sourceType: 'module' }), (node) => {
      // Shorter names are the minifier's.
      if (node.type === 'Identifier' && node.name.length > 2) used.add(node.name);
      if (node.type === 'MemberExpression' && !node.computed) used.add(`${node.object.name}.${node.property.name}`);
      if (node.type === 'CallExpression' && !node.optional && !node.callee.computed)
        used.add(`.${node.callee.property?.name}`);
      if (node.id?.name) own.add(node.id.name);
      if (node.key && !node.computed) own.add(`.${node.key.name}`);
      if (node.type === 'AssignmentExpression') own.add(`.${node.left.property?.name}`);
    });
  }
  return [...used].filter((name) => !own.has(name));
}

function tooNewInStyles(styles) {
  const named = (pattern, features) => [...styles.matchAll(pattern)].map(([, name]) => [name, features[name]]);
  const used = [
    ...named(/[{;]([a-z][a-z-]*):/g, css.properties),
    ...named(/@([a-z-]+)/g, css['at-rules']),
    ...named(/:([a-z][a-z-]*)(?=[^{};]*\{)/g, css.selectors),
    ...named(/([a-z-]+)\(/g, { ...css.types, ...css.types.color }),
  ];
  return [...new Set(used.filter(([, feature]) => feature?.__compat && isTooNew(feature)).map(([name]) => name))];
}

const built = (extension) =>
  readdirSync(DIST, { recursive: true })
    // The TypeScript compiler is written for far older browsers, and takes long to parse.
    .filter((path) => path.endsWith(extension) && !/compiler/.test(path))
    .map((path) => readFileSync(join(DIST, path), 'utf8'));

test('the build uses nothing that the oldest supported browsers lack', () => {
  const tooNew = tooNewInScripts();
  const found = [
    ...namesInScripts(built('.js')).filter((name) => tooNew.has(name)),
    ...tooNewInStyles(built('.css').join('')),
  ];
  expect(found.filter((name) => !Object.values(HARMLESS).flat().includes(name)).sort()).toEqual([]);
});

test('what is too new is noticed', () => {
  const tooNew = tooNewInScripts();
  const used = namesInScripts(['Promise.withResolvers(); a.isSubsetOf(b); a.at(0)']);
  expect(used.filter((name) => tooNew.has(name))).toEqual(
    expect.arrayContaining(['Promise.withResolvers', '.isSubsetOf']),
  );
  expect(tooNew.has('.at')).toBe(false);
  expect(tooNewInStyles('a{color:red;field-sizing:content}')).toEqual(['field-sizing']);
});
