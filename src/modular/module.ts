// The modular module, and its instances.

import binary from 'wasm:modular';
import type { Instance } from '../wasm/instance.js';
import { Lender } from '../wasm/lender.js';
import type { ModularExports } from './exports.js';

export type Modular = Instance<ModularExports>;

export const modular = /* @__PURE__ */ new Lender<ModularExports>(binary);

/** Seeds the randomized variants: from the system's randomness, unless a seed is given. */
export function seedTrees({ exports }: Modular, seed?: number): void {
  const [low, high] =
    seed === undefined
      ? crypto.getRandomValues(new Uint32Array(2))
      : [seed, Math.floor(seed / 2 ** 32)];
  exports.seed(low, high);
}
