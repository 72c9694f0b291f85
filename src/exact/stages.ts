// Shares work among the heuristics. Nothing tells which of them will answer, so they take turns, in stages
// that each allow six times the work of the one before.

import type { Grant } from './budget.js';
import { fitsWords, type Call } from './call.js';
import type { Heuristic, Turn } from './method.js';
import { Verdict, type Answer, type Question } from './question.js';
import { isSwitchedOff } from './switches.js';

/** The first stage, beside what depends on the number of entries, and how each next one grows. */
const FIRST_STAGE = 1e6;
const ENTRY_WORK = 200;
const WIDE_ENTRY_WORK = 2000;
const STAGE_GROWTH = 6;
/** With an infinite effort, the stages still come to an end: at once, if no heuristic has anything to do. */
const LONGEST_STAGE = 1e18;
/**
 * On more wide entries than these, a long last turn would make a refusal late. A list of words has no
 * such limit: it is reduced later, in the module, which may drop most of the entries that it has here.
 */
const MOST_FOR_LONG_TURN = 2 ** 16;

/** Returns nothing if the heuristic must not go on. */
type TakeTurn = (call: Call, turn: Turn, grant: Grant) => Answer | undefined;

/**
 * The last stage offers each heuristic `lastStage` nanoseconds. The heuristics `areAlone` if no complete
 * method follows. Then that stage is repeated, for those that had only a share of it.
 */
export function runStages(
  call: Call,
  question: Question,
  heuristics: Heuristic[],
  { allowance: inAll, isRequired, isLastChance, askOthers }: Grant,
  lastStage: number,
  areAlone: boolean,
  takeTurn: TakeTurn,
): Answer {
  const isWords = fitsWords(question);
  const { length } = question.columns.values;
  const reading = length * (isWords ? ENTRY_WORK : WIDE_ENTRY_WORK);
  const firstStage = FIRST_STAGE + reading;
  const allowsLongTurns = isLastChance && areAlone && (isWords || length <= MOST_FOR_LONG_TURN);
  /** Of each heuristic that has begun. One that has nothing more to do has no turn. */
  const turns = new Map<Heuristic, Turn | undefined>();
  let deadline = call.work + inAll;
  // An overrun moves the deadline, but not past the call's budget, of which the heuristics have half.
  const latest = deadline + inAll;

  for (let stage = firstStage, isRepeat = false; ; stage *= STAGE_GROWTH) {
    const isLast = stage * 3 > Math.min(lastStage, LONGEST_STAGE) || call.work >= deadline;
    for (const heuristic of heuristics) {
      if (!heuristic.goals.includes(question.goal) || isSwitchedOff(heuristic)) continue;

      // Its allowance. One that only asks needs more, since the heuristics of its questions get half of that.
      const left = deadline - call.work;
      const forAsking = isLast ? left / 2 : firstStage * 2;
      const offer = Math.max(isLast ? lastStage : stage, heuristic.onlyAsks ? forAsking : 0);
      const share = isRepeat ? 1 : (heuristic.share?.(question) ?? 1);
      const forPasses = length * call.opCost * (heuristic.entryOps ?? 0);
      const usual = Math.min(offer * share + forPasses, left);
      const isFinalTurn = isLast && share === 1;
      const isLong =
        heuristic.hasLongLastTurn &&
        allowsLongTurns &&
        isFinalTurn &&
        !isSwitchedOff('longLastTurn');
      const allowance = isLong ? Math.min(usual + lastStage, latest - call.work) : usual;

      // Its turn. Too short a one is left out, unless a promised answer may depend on it.
      const isOwed = isRequired && isLast && heuristic.keepsPromise?.(question) === true;
      if (allowance < Math.max(heuristic.leastWork, reading / 4, forPasses) && !isOwed) continue;
      if (!turns.has(heuristic)) turns.set(heuristic, heuristic.begin(call, question));
      const turn = turns.get(heuristic);
      if (!turn) continue;
      const due = call.work + usual;
      const answer = takeTurn(call, turn, {
        allowance,
        isRequired: isOwed,
        isLastChance: isLong,
        askOthers,
      });
      if (answer && answer !== Verdict.Open) return answer;

      // What it leaves to the others: their work in full, and the memory of any large tables.
      if (heuristic.mayOverrun || isLong) {
        deadline = Math.min(deadline + Math.max(call.work - due, 0), latest);
      }
      if (allowance > firstStage * STAGE_GROWTH) call.unload();
      if (!answer || isFinalTurn) turns.set(heuristic, undefined);
    }
    if (isLast && (isRepeat || !areAlone)) return Verdict.Open;
    isRepeat = isLast;
  }
}
