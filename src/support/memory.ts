// Allocates typed arrays, and words the errors for memory that cannot be had or is not allowed.

export const describeBytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MiB`;

export function outOfMemory(bytes: number, cause?: unknown): RangeError {
  const message = `not enough memory: could not get ${describeBytes(bytes)} more`;
  return new RangeError(message, { cause });
}

/** An instance begins with a page or two, but a runtime reserves gigabytes of addresses around it. */
export function outOfAddresses(cause: unknown): RangeError {
  return new RangeError(
    'not enough memory: could not reserve 10 GB of address space for WebAssembly. ' +
      'Raise ulimit -v, or run Node with --disable-wasm-trap-handler',
    { cause },
  );
}

/** The latest error for `maxMemory`, unless it has since come out of the caller's own code. */
let latestOverLimit: RangeError | undefined;

export function overLimit(bytes: number, maxMemory: number): RangeError {
  const message = `this call needs a maxMemory of up to ${describeBytes(bytes)}, got ${maxMemory} bytes`;
  return (latestOverLimit = new RangeError(message));
}

/** Whether the present call has passed its limit, and not one that `onProgress` has made. */
export const isOverLimit = (error: unknown): boolean =>
  error instanceof RangeError && error === latestOverLimit;

export function disownOverLimit(): void {
  latestOverLimit = undefined;
}

interface ArrayType<T> {
  new (length: number): T;
  BYTES_PER_ELEMENT: number;
}

/** Elements that JavaScript goes through between two reports of progress. */
export const HEARTBEAT_LENGTH = 2 ** 20;
/** Elements in a page of the system, at least. */
const PAGE_LENGTH = 512;

/** Tells the caller that the call goes on. */
export type Heartbeat = ((fraction: number) => void) | undefined;

/** A typed array, or the same error in every runtime. With `heartbeat` its pages are touched, which is slow. */
export function allocate<T extends Record<number, number>>(
  Type: ArrayType<T>,
  length: number,
  heartbeat?: Heartbeat,
): T {
  let array: T;
  try {
    array = new Type(length);
  } catch (error) {
    throw outOfMemory(length * Type.BYTES_PER_ELEMENT, error);
  }
  for (let index = PAGE_LENGTH; heartbeat && index < length; index += PAGE_LENGTH) {
    array[index] = 0;
    if (index % HEARTBEAT_LENGTH === 0) heartbeat(0);
  }
  return array;
}
