// What the module asks of its host. Any call may throw, which unwinds the whole export.

export declare function reportProgress(fraction: f64): void;

/** The call would need this many bytes in all, which is beyond its limit. Never returns. */
export declare function overLimit(bytes: f64): void;

/** Never returns. */
export declare function outOfMemory(bytes: f64): void;

/** The module has found a fault of its own. Never returns. */
export declare function internalError(): void;
