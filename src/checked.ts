// The entry of the checked build: the public functions, and the switches of the wrapper's heuristics.

import { byBundleBacktracking, byOneOrTwoBundles } from './exact/methods/bundles.js';
import { byCommonSpacing } from './exact/methods/common-spacing.js';
import { byDifferences } from './exact/methods/differences.js';
import { byFirstItem } from './exact/methods/first-item.js';
import { byLightBundles, byLightEntries } from './exact/methods/heavy-light.js';
import { byPartialMeeting, byWidePartialMeeting } from './exact/methods/index.js';
import { byLaps } from './exact/methods/laps.js';
import { byLattice } from './exact/methods/lattice.js';
import { byMerging } from './exact/methods/merging.js';
import { byModularEngine } from './exact/methods/modular-engine.js';
import { fromNearerEnd } from './exact/methods/nearer-end.js';
import { byRadius } from './exact/methods/radius.js';
import { byAnyMatch, withoutMaxSize, withoutMinSize } from './exact/methods/size-bounds.js';
import { bySparseDynamic } from './exact/methods/sparse-dynamic.js';
import { byOutside } from './exact/methods/subtraction.js';
import { byWideBacktracking } from './exact/methods/wide-backtracking.js';

export * from './index.js';
export { switchedOff } from './exact/switches.js';

/** What to put into `switchedOff`, by name. The module's own switches are in `assembly/support/probe.ts`. */
export const WRAPPER_HEURISTICS = {
  lattice: byLattice,
  sparseDynamic: bySparseDynamic,
  merging: byMerging,
  modularEngine: byModularEngine,
  shortBacktracking: 'shortBacktracking',
  wideBacktracking: byWideBacktracking,
  partialMeeting: byPartialMeeting,
  widePartialMeeting: byWidePartialMeeting,
  wideOneOrTwo: 'wideOneOrTwo',
  oneOrTwoBundles: byOneOrTwoBundles,
  bundleBacktracking: byBundleBacktracking,
  bundleRetry: 'bundleRetry',
  anyMatch: byAnyMatch,
  withoutMaxSize,
  withoutMinSize,
  outside: byOutside,
  laps: byLaps,
  firstItem: byFirstItem,
  radius: byRadius,
  firstEntries: 'firstEntries',
  commonSpacing: byCommonSpacing,
  lightBundles: byLightBundles,
  lightEntries: byLightEntries,
  balancedFill: 'balancedFill',
  longLastTurn: 'longLastTurn',
  nearerEnd: fromNearerEnd,
  differences: byDifferences,
};
