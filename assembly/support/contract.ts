// The codes and sizes on which the modules and their wrapper agree. Both compilers read this file, so it
// holds only constants that mean the same in AssemblyScript and in TypeScript.

// The modular module

/** A modulus is at most 2 to this power, so the sum of two residues fits 32 bits. */
export const MODULUS_BITS = 31;
/** Up to here `auto` uses one small bitset. Above it, the member list saves more than its bookkeeping costs. */
export const SMALL_MODULUS: u32 = 1 << 14;
/** The host hands over at most this many entries at a time. */
export const CHUNK_LENGTH: u32 = 2048;
/** An engine is this, or a `Variant` of the shift-tree. */
export const AUTO = -1;
/**
 * The 32-bit words in a `Bundle` and in a `Source`. Both begin with a key, copies, and the item that
 * they are copies of.
 */
export const BUNDLE_WORDS = 4;
export const SOURCE_WORDS = 3;

export const enum ModularGoal {
  AllSums,
  Target,
  /** A subset that is not empty and adds up to 0. */
  NonEmptyZero,
}

// The exact module

/** The magnitudes of a problem's numbers add up to less than 2 to this power, so a sum of a few totals fits a word. */
export const TOTAL_BITS = 61;
/** So many items are promised an answer: for any one subset, and for the other goals. */
export const PROMISED_ITEMS_FOR_ANY = 56;
export const PROMISED_ITEMS = 48;
/** Meeting in the middle takes at most this many items, and at most 2 to this power subsets. */
export const MOST_MET_ITEMS = 72;
/** It takes at most 2 to this power copies of one item. So the host may cut more down to twice as many. */
export const MET_COPIES_BITS = 59;
/** A table of counts has cells of 32 bits for a divisor up to 2 to this power, and otherwise of 64. */
export const SHORT_DIVISOR_BITS = 31;
/** The 32-bit words for one entry of a subset: its position, and two words of copies. */
export const SUBSET_ENTRY_WORDS: u32 = 3;

export const enum Goal {
  Any,
  Smallest,
  Closest,
  Count,
  /** A count for each total of the range. */
  CountByTotal,
  All,
}

export const enum Outcome {
  /** Proven: there is no match. */
  None,
  Answered,
  /** Nothing is proven. */
  Open,
}
