// The wrapper names a variant to the module by its place in a list. `assembly/support/contract.ts` has
// the other codes, which both sides share.

import { expect, test } from 'vitest';
import { VARIANTS } from '../../../src/input/options.ts';
import { membersOf } from '../../support/probe.js';

test('the wrapper lists the variants in the order of the enum in the module', () => {
  const inCamelCase = VARIANTS.map((name) => name.replace(/-(.)/, (_, next) => next.toUpperCase()));
  expect(inCamelCase).toEqual(membersOf('tree/shift-tree.ts', 'Variant'));
});
