// The lint rule that keeps the layers. Within a layer, too, no files import each other.

import { Linter } from 'eslint';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { importsGoDown } from '../scripts/layers.js';
import { ROOT } from './support/common.js';

function importsOf(file) {
  const paths = readFileSync(join(ROOT, file), 'utf8').matchAll(/from '(\.[^']*)\.js'/g);
  return Array.from(paths, ([, path]) => join(dirname(file), `${path}.ts`));
}

test('the imports of src/ have no cycle', () => {
  const files = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((file) =>
    /\.ts$/.test(file),
  );
  const left = new Map(files.map((file) => [join('src', file), importsOf(join('src', file))]));
  expect(left.size).toBeGreaterThan(50);
  for (let before = Infinity; left.size < before;) {
    before = left.size;
    for (const [file, imports] of left) {
      if (!imports.some((each) => left.has(each))) left.delete(file);
    }
  }
  expect([...left.keys()]).toEqual([]);
});

test.each([
  ['src/api/a.ts', "import '../exact/plan.js';", 0],
  ['src/input/a.ts', "import '../../assembly/support/contract.js';", 0],
  ['src/input/a.ts', "import '../exact/plan.js';", 1],
  ['src/input/a.ts', "import '../../assembly/support/list.js';", 1],
  ['src/exact/methods/a.ts', "type A = import('../plan.js').A;", 1],
  ['src/reader/rows/a.ts', "export * from '../index.js';", 1],
  ['src/unlisted.ts', "import './types.js';", 1],
  ['assembly/exact/dynamic/a.ts', "import '../../modular/index';", 1],
  ['assembly/support/a.ts', "import '../../src/index';", 1],
])('in %s, %s has %i faults', (file, code, faults) => {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: typescript.parser },
    plugins: { layers: { rules: { down: importsGoDown } } },
    rules: { 'layers/down': 'error' },
  };
  const messages = new Linter({ cwd: ROOT }).verify(code, config, join(ROOT, file));
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(faults).fill('layers/down'));
});
