import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `assembly/`. Each may import only those after it. */
const ASSEMBLY_LAYERS = [
  'checked-\\w+|modular|exact',
  'calls',
  'methods',
  'problem',
  'zero-sum',
  'solver',
  'subsets',
  'sums',
  'tree',
  'support',
];

/** The files and folders of `src/`, in the same way. So no two of them import each other. */
const SOURCE_LAYERS = [
  'cli',
  'pool',
  'index',
  'subset-sums',
  'find-subset',
  'questions',
  'zero-sum-subset',
  'shift-tree',
  'target',
  'wasm',
  'witnesses',
  'residue-set',
  'input',
  'residues',
  'hidden',
  'integers',
  'limits',
  'memory',
  'types',
];

/** And those of `src/target/`. */
const TARGET_LAYERS = [
  'all',
  'any',
  'answer',
  'refusal',
  'plan',
  'methods',
  'walker',
  'wide',
  'method',
  'call',
  'extent',
  'read',
  'lots',
  'question',
  'choice',
];

/** `rule` differs for layers within layers, since a later setting of one rule replaces the earlier. */
function layerRules(root, layers, rule) {
  return layers.slice(1).map((layer, index) => {
    const above = layers.slice(0, index + 1).join('|');
    const rulesFor = (files, prefix) => {
      const pattern = {
        regex: `^${prefix}(${above})(/|\\.js$|$)`,
        message: `${layer} is below it.`,
      };
      return { files: [files], rules: { [rule]: ['error', { patterns: [pattern] }] } };
    };
    return [
      rulesFor(`${root}/${layer}.ts`, '\\./'),
      rulesFor(`${root}/${layer}/*.ts`, '\\.\\./'),
      rulesFor(`${root}/${layer}/*/*.ts`, '\\.\\./\\.\\./'),
    ];
  });
}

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
    // The core entry runs everywhere.
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**', 'src/pool/**'],
    rules: NO_NODE,
  },
  {
    // The playground runs the command's reader in a browser.
    files: ['src/cli/read/**/*.ts'],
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
  layerRules('assembly', ASSEMBLY_LAYERS, 'no-restricted-imports'),
  layerRules('src', SOURCE_LAYERS, '@typescript-eslint/no-restricted-imports'),
  layerRules('src/target', TARGET_LAYERS, 'no-restricted-imports'),
);
