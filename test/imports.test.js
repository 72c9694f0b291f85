// The linter keeps the layers. Within a layer, too, no files import each other.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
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
