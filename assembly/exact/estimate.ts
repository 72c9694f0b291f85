// What a complete method would take for the present problem. The host chooses among them.

@final
@unmanaged
class Estimate {
  bytes: f64;
  /** Whether the problem is within the limits that the package promises. */
  promised: bool;
}

/** The first touch of a byte of memory costs this much. */
const BYTE_COST = 0.25;
/** The allocator rounds a block up by at most this factor. */
const ROUNDING = 1.125;

export const estimate = changetype<Estimate>(memory.data(offsetof<Estimate>(), 8));

/** Returns the work in all, as nanoseconds. A method that does not answer the problem gives Infinity. */
export function noteEstimate(work: f64, bytes: f64, promised: bool): f64 {
  estimate.bytes = bytes * ROUNDING;
  estimate.promised = promised;
  return work + bytes * BYTE_COST;
}
