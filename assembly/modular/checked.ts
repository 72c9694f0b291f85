// The checked build of the modular module: assertions, the usual exports, and instruments.

export * from './index';
export { takeCount } from '../support/probe';
export { forceSteps } from './sums/auto/force';
export { child, nodeAt, parent } from '../tree/shift-tree';
