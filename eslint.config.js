import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports point one way: each folder of `src` may use only the folders and packages listed here. */
const layers = {
  core: { folders: [], packages: [] },
  compile: { folders: ['core'], packages: [] },
  navigators: { folders: ['core', 'compile'], packages: ['ts-pattern'] },
  operations: { folders: ['core', 'compile'], packages: [] },
  bridges: { folders: ['core', 'compile', 'navigators', 'operations'], packages: ['immer'] },
};

const layerRules = Object.entries(layers).map(([name, { folders, packages }]) => {
  const forbidden = Object.keys(layers).filter(
    (other) => other !== name && !folders.includes(other),
  );
  const message = `src/${name} may import only from: ${[name, ...folders, ...packages].join(', ')}.`;
  const patterns = [
    { regex: `^(\\.\\./)+(${[...forbidden, 'index\\.js'].join('|')})(/|$)`, message },
    { regex: `^(?!\\.${packages.map((each) => `|${each}$`).join('')})`, message },
  ];
  return { files: [`src/${name}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

/** Everything private to Immer is under one symbol, so a module that lacks the symbol cannot reach it. */
const immerStateRules = {
  files: ['src/**'],
  ignores: [
    'src/bridges/drafts/internals.ts',
    // These two only test whether a value has the symbol.
    'src/core/copies.ts',
    'src/compile/freeze.ts',
  ],
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: [
          "Identifier[name='IMMER_STATE']",
          "Literal[value='immer-state']",
          "TemplateElement[value.cooked='immer-state']",
        ].join(', '),
        message: "Only src/bridges/drafts/internals.ts may use Immer's private state.",
      },
    ],
  },
};

export default defineConfig(
  globalIgnores(['**/dist', 'site', '.cache']),
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.jest.cjs'], languageOptions: { globals: { ...globals.node, ...globals.jest } } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // Navigators add to the `Rules` interface, whose type parameters must be repeated in full.
      '@typescript-eslint/no-unused-vars': [
        'error',
        { varsIgnorePattern: '^(Arg|_)$', argsIgnorePattern: '^_$' },
      ],
      // Counting `arguments` tells a call without data from one with `undefined`, and allocates nothing.
      'prefer-rest-params': 'off',
      // Removing a user's key is what this library is for.
      '@typescript-eslint/no-dynamic-delete': 'off',
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-new-func': 'error',
      'no-eval': 'error',
    },
  },
  layerRules,
  immerStateRules,
  {
    // These files exist to hold calls that do not compile, whose types the rules would see as errors.
    files: ['test/types/{cases,packages}/**'],
    extends: [tseslint.configs.disableTypeChecked],
  },
);
