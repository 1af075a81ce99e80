import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCircle } from './src/tooling/no-import-circle.js';

/** Imports point inward. Each layer lists the other layers that it may import. */
const MAY_IMPORT = {
  domain: [],
  app: ['domain'],
  storage: ['app', 'domain'],
  adapters: ['app', 'domain'],
  files: ['app', 'domain'],
  demo: ['app', 'domain'],
  ui: ['app', 'domain'],
  site: ['ui', 'storage', 'adapters', 'files', 'app', 'domain'],
  learn: ['ui', 'app', 'domain'],
};
const LAYERS = [...Object.keys(MAY_IMPORT), 'composition', 'tooling', 'cli'];

const importDirection = {
  create(context) {
    const layerOf = (url) => url.pathname.match(new RegExp(`.*/src/(${LAYERS.join('|')})/`))?.[1];
    const here = new URL(`file:///${context.filename.replaceAll('\\', '/')}`);
    const layer = layerOf(here);
    const check = ({ source }) => {
      const path = source?.value;
      if (typeof path !== 'string' || !(layer in MAY_IMPORT)) return;
      const target = path.startsWith('.') ? layerOf(new URL(path, here)) : undefined;
      const isForbidden = path.startsWith('.')
        ? target !== layer && !MAY_IMPORT[layer].includes(target)
        : ['domain', 'app'].includes(layer) && !['decimal.js', 'ibantools'].includes(path);
      if (isForbidden)
        context.report({ node: source, message: `Imports point inward: ${layer} may not import ${path}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

const KINDS = /^(physical|digital|service|subscription|bundle)$/;
const PAYMENT_METHODS = /^(card|card-reader|cash|paypal|wallet|crypto|store-credit|on-collection|bank-transfer)$/;

/** A rule that reports whatever matches one of the selectors. */
const refusing = (message, ...selectors) => ({
  create: (context) => ({ [selectors.join(', ')]: (node) => context.report({ node, message }) }),
});

const rules = {
  'import-direction': importDirection,
  'no-import-circle': noImportCircle,
  'no-branch-on-kind': refusing(
    'Ask the product, or ProductKinds.describe, so that an added kind is treated rightly too.',
    `:matches(BinaryExpression, SwitchCase, MemberExpression > ArrayExpression) > Literal[value=${KINDS}]`,
    'BinaryExpression[operator="instanceof"][right.name=/^(Physical|Digital|Service|Subscription|Bundle)Product$/]',
  ),
  'no-payment-name': refusing(
    'Only src/domain/payments names a payment method. Ask its registration.',
    `:matches(BinaryExpression, SwitchCase, MemberExpression > ArrayExpression, CallExpression) > Literal[value=${PAYMENT_METHODS}]`,
    `Property[key.name="method"] > Literal[value=${PAYMENT_METHODS}]`,
    'BinaryExpression[operator="instanceof"][right.name=/Payment$/]',
  ),
};

export default ts.config(
  { ignores: ['dist', 'lib'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // The type checker finds undefined names, and unlike this rule it knows the DOM's type names.
    rules: { 'no-undef': 'off' },
  },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] } },
  {
    files: ['src/**'],
    plugins: { vitrine: { rules } },
    rules: {
      'vitrine/import-direction': 'error',
      'vitrine/no-branch-on-kind': 'error',
      'vitrine/no-payment-name': 'error',
      'vitrine/no-import-circle': 'error',
    },
  },
  {
    // Sample data and lessons choose their kinds and payments, and a file format translates other shops' words for them.
    files: ['src/demo/**', 'src/learn/lessons/**', 'src/learn/playground/examples/**', 'src/files/formats/**'],
    rules: { 'vitrine/no-branch-on-kind': 'off', 'vitrine/no-payment-name': 'off' },
  },
  { files: ['src/domain/payments/**'], rules: { 'vitrine/no-payment-name': 'off' } },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // An exercise's starter is unfinished on purpose.
    files: ['src/learn/lessons/*/starter.ts'],
    rules: { '@typescript-eslint/no-unused-vars': 'off', 'no-unused-private-class-members': 'off' },
  },
  {
    files: ['src/domain/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'crypto', 'performance', 'localStorage'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now' },
        { object: 'Math', property: 'random' },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: 'The domain is told the time.' },
      ],
    },
  },
);
