// A case is fixed by its seed alone: the seed picks the kind, and all that the kind draws.

import { Force, forcing } from '../support/probe.js';
import { budget } from './budget.js';
import { generator, pick } from './inputs.js';
import { magnitudes } from './magnitudes.js';
import * as reach from './reach.js';
import * as readers from './readers.js';
import * as solvers from './solvers.js';
import { tabled } from './tabled.js';
import { exactMethods, hugeItems, questions } from './totals.js';

const forcedSteps = (below) =>
  forcing(pick(below, [Force.random, Force.random, Force.runs]), () =>
    pick(below, [solvers.modular, solvers.growing])(below, 12),
  );

export const KINDS = Object.entries({
  ...solvers,
  forcedSteps,
  exactMethods,
  hugeItems,
  questions,
  tabled,
  magnitudes,
  ...reach,
  ...readers,
  budget,
});

export async function runCase(seed) {
  const [kind, run] = KINDS[seed % KINDS.length];
  try {
    await run(generator(seed));
  } catch (cause) {
    throw new Error(`${kind} failed. Repeat it with: npm run fuzz -- --seed ${seed} --cases 1`, {
      cause,
    });
  }
}
