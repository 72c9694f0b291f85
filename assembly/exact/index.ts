// The exports of the exact module, which answers the questions about one target: exact totals, moduli
// above 2^31, and the smallest match, the closest total, all matches and their count.

export * from './calls';
export { heapBytes, limitHeap } from '../support/heap';
export { clearMemory } from '../support/list';
export { resetProgress, workDone } from '../support/progress';
