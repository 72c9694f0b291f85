// The largest arguments that the package takes, as docs/limits.md lists them.

import { MODULUS_BITS } from '../../assembly/support/contract.js';

export const MAX_MODULUS = 2 ** MODULUS_BITS;
export const MAX_TREE_MODULUS = 2 ** 28;
export const MAX_ENTRIES = 2 ** 27;
export const MAX_TREE_LENGTH = 2 ** 24;
/** Where totals are beyond the module's words, each entry takes bigints on the heap. */
export const MAX_WIDE_ENTRIES = 2 ** 24;
export const MAX_TOTALS = 2 ** 24;
export const MAX_COUNT_MODULUS = 2 ** 62;
