// The exports of the exact module, which answers the questions about one target.

export * from './calls';
export { heapBytes, limitHeap } from '../support/heap';
export { clearMemory } from '../support/list';
export { resetProgress, workDone } from '../support/progress';
