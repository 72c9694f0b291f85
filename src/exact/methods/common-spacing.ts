// Values that differ by multiples of one large spacing, as those of a progression do. Rounding would
// hide that from the module. But k copies add up to k times the first value and a multiple of the
// spacing, so for each size there is a question about those multiples alone, which is far smaller. Most
// sizes have no total in the range.

import { Goal } from '../../../assembly/support/contract.js';
import { columnsOf } from '../../input/columns.js';
import { abs, FEW_GCD_STEPS, floorDivide, gcd, mapMetered } from '../../support/integers.js';
import type { Heuristic } from '../method.js';
import { wideColumns } from '../wide/reduce.js';
import { Verdict } from '../question.js';

/** Meeting in the middle is as quick for fewer entries than these. */
const FEWEST_ENTRIES = 32;

export const byCommonSpacing: Heuristic = {
  goals: [Goal.Any, Goal.Smallest],
  leastWork: 1e5,
  begin(call, question) {
    const { values, counts } = wideColumns(question);
    const { low, high, modulus, maxSize } = question;
    if (modulus || values.length < FEWEST_ENTRIES) return undefined;
    const [first] = values;
    let [spacing, copies] = [0n, 0n];
    for (let index = 0; index < values.length; index++) {
      call.spendOps(2);
      const difference = values[index] - first;
      spacing = gcd(difference, spacing, call, FEW_GCD_STEPS);
      copies += counts[index];
      // A small spacing, as odd values have, makes the question easier only if the values lie close together.
      const isTooSmall = spacing < values.length && abs(difference) > abs(first);
      if (isTooSmall || (spacing && spacing <= high! - low! + 1n)) return undefined;
    }
    if (!spacing) return undefined;
    const columns = columnsOf(
      call,
      mapMetered(call, values, (value) => (value - first) / spacing),
      counts,
    );
    let size = question.minSize;
    return (allowance, ask) => {
      for (const deadline = call.work + allowance; size <= maxSize && size <= copies; size++) {
        call.spendOps(2);
        if (call.work > deadline || size === Number.MAX_SAFE_INTEGER) return Verdict.Open;
        // The range is shorter than a spacing, so it holds at most this one total of the size.
        const multiple = floorDivide(high! - BigInt(size) * first, spacing);
        if (BigInt(size) * first + multiple * spacing < low!) continue;
        const sizes = { minSize: size, maxSize: size };
        const answer = ask({
          ...question,
          ...sizes,
          goal: Goal.Any,
          columns,
          low: multiple,
          high: multiple,
        });
        if (answer !== Verdict.None) return answer;
      }
      return Verdict.None;
    };
  },
};
