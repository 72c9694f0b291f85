// Witnesses for every sum at once: the step that first reached it. Taking that step off leaves a
// sum that an earlier step reached, and so on down to 0.

import { LIST, List } from '../../support/list';
import { advance, beginPhase } from '../../support/progress';
import { state } from '../sums/auto/state';
import * as auto from '../sums/auto/step';
import { listNew, newResidues, stepCost } from '../sums/auto/sum-set';
import { Bundle } from '../sums/bundles';

const table = changetype<List<u32>>(memory.data(LIST));

/** Replays the log. Returns, for each residue, its first step's index plus one, or else 0. */
export function listFirstSteps(log: List<Bundle>, modulus: u32): List<u32> {
  memory.fill(table.reset(modulus), 0, modulus * 4);
  table.length = modulus;
  auto.open(modulus, false);
  beginPhase(1);
  let reached: u32 = 1;
  for (let i: u32 = 0; i < log.length; i++) {
    const x = log.at(i).x;
    listNew(x, modulus);
    // A step that adds nothing would fold the ring, and the table is indexed by whole residues.
    if (!newResidues.length) continue;
    for (let j: u32 = 0; j < newResidues.length; j++) table.set(newResidues.at(j), i + 1);
    reached += newResidues.length;
    auto.add(x, log.length - i);
    assert(state.ring == modulus);
    advance(max(f64(i) / log.length, f64(reached) / modulus), stepCost() + newResidues.length);
  }
  return table;
}
