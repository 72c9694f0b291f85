// What each kind of work costs, in nanoseconds, measured with V8 on x86-64. Only the ratios matter,
// and only to speed.

/** One member in a step of the member list. */
export const MEMBER_COST: u32 = 4;
/** One bit set at random. */
export const BIT_COST: u32 = 1;
/** With this many residues for each member, listing a set is cheaper than a bitset. */
export const SPARSE: u32 = 512;
/** One run in a step on runs. */
export const RUN_COST: u32 = 4;
/** One run in a change of direction, which sorts them. */
export const DIRECTION_COST: u32 = 40;
/** Dense steps that writing the runs back into bits takes, at most. */
export const RUNS_TO_BITS_STEPS: u32 = 14;

/** A dense step over `bits` bits. */
export function denseCost(bits: u32): u32 {
  return 24 + bits / 256;
}

/** Below this a dense step takes so little time that nothing more elaborate pays. */
export const LARGE_RING: u32 = 1 << 14;
