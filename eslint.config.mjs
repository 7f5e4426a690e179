import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Data flows one way: a folder may import only from those before it. */
const LAYERS = [
  'text',
  'documents',
  'lexicon',
  'models',
  'align',
  'checks',
  'analysis',
  'memory',
  'exchange',
  'project',
  'lsp',
  'cli',
];
const PURE = LAYERS.slice(0, LAYERS.indexOf('project'));

const layerRules = LAYERS.map((layer, at) => {
  const barred = layer === 'cli' ? ['lsp'] : LAYERS.slice(at + 1);
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'A layer may import only from those before it.' },
    ...(PURE.includes(layer)
      ? [{ regex: '^node:', message: 'This layer is pure: it is handed what it needs.' }]
      : []),
    ...(layer === 'lsp'
      ? []
      : [{ regex: '^vscode(?!-languageserver-textdocument)', message: 'Only lsp/ knows the protocol.' }]),
  ];
  return { files: [`server/src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

const OFFLINE = 'The product makes no network request.';
const offlineRules = {
  files: ['{client,server}/**/*.ts'],
  rules: {
    'no-restricted-globals': [
      'error',
      ...['fetch', 'WebSocket', 'XMLHttpRequest', 'EventSource'].map((name) => ({ name, message: OFFLINE })),
    ],
    'no-restricted-syntax': [
      'error',
      { selector: 'Literal.source[value=/^(node:)?(net|tls|dns|dgram|https?|http2)$/]', message: OFFLINE },
    ],
  },
};

export default defineConfig(
  { ignores: ['dist', 'build', '.vscode-test'] },
  js.configs.recommended,
  {
    files: ['{client,server,scripts}/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // Indexing is unchecked, for the sake of typed arrays, so a needed guard looks needless to this rule.
      '@typescript-eslint/no-unnecessary-condition': 'off',
    },
  },
  { files: ['test/**/*.ts', '*.ts'], extends: [typescript.configs.recommended] },
  offlineRules,
  ...layerRules,
);
