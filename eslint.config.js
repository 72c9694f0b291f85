// What the linter checks, for each kind of file.

import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importsGoDown } from './scripts/layers.js';

const NO_NODE = {
  'no-restricted-syntax': [
    'error',
    {
      selector: 'ImportDeclaration[source.value=/^node:/]',
      message: 'This runs outside Node too.',
    },
  ],
  'no-restricted-globals': ['error', 'Buffer', 'process'],
};

export default typescript.config(
  { ignores: ['build/'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['test/runtimes/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts', 'examples/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: 'tsconfig.json' } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // This fixture tests the declarations that TypeScript infers.
    files: ['test/runtimes/fixtures/types.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
  {
    // The main entry and the pool run everywhere, and the playground runs the reader in a browser.
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: NO_NODE,
  },
  {
    files: ['assembly/**/*.ts'],
    rules: {
      // AssemblyScript has exact 64-bit literals.
      'no-loss-of-precision': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind!="const"]',
          message: 'State that other files see is a named record with one owner.',
        },
        {
          selector: 'ExportNamedDeclaration[source=null] > ExportSpecifier',
          message: 'Export a name where it is declared.',
        },
      ],
    },
  },
  {
    files: ['assembly/**/*.ts', 'src/**/*.ts'],
    plugins: { layers: { rules: { 'imports-go-down': importsGoDown } } },
    rules: { 'layers/imports-go-down': 'error' },
  },
);
