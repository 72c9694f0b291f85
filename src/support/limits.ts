export const MAX_MODULUS = 2 ** 31;
export const MAX_TREE_MODULUS = 2 ** 28;
export const MAX_ENTRIES = 2 ** 27;
export const MAX_TREE_LENGTH = 2 ** 24;
/** Where totals are beyond the module's words, each entry takes bigints on the heap. */
export const MAX_WIDE_ENTRIES = 2 ** 24;
export const MAX_TOTALS = 2 ** 24;
export const MAX_COUNT_MODULUS = 2 ** 62;
/** So many items, while their sums fit the memory, are promised an answer, as in `assembly/exact/meet-in-middle/search.ts`. */
export const MAX_FEW_ITEMS = 48;
export const MAX_ITEMS_FOR_ANY = 56;
