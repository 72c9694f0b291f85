// A stateless Worker that answers subset-sum requests. Any copy can take any request, so it scales by
// running more copies.
//
//   POST / { "items": [3, 5, 9], "modulus": 20 }                → { "modulus": 20, "size": 8 }
//   POST / { "items": [3, 5, 9], "modulus": 20, "target": 12 }  → { "subset": { "indices": [0, 2], … } }

import { findSubset, subsetSums, type Multiset, type Options } from 'modular-subset-sum';

// Together these keep a request short, and far below the 128 MB of an isolate.
const MAX_BODY_BYTES = 1 << 20;
const LIMITS = { maxMemory: 48 << 20 };
const MAX_MODULUS = 2 ** 24;
/** The shift-trees take far more time. */
const MAX_TREE_MODULUS = 2 ** 20;

interface Question extends Pick<Options, 'algorithm'> {
  items: Multiset;
  modulus: number;
  target?: number;
  nonEmpty?: boolean;
}

class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Counts as it reads, because Content-Length may be absent or wrong. */
async function readBody(request: Request): Promise<string> {
  const reader = request.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    bytes += part.value.length;
    if (bytes > MAX_BODY_BYTES) {
      throw new Refusal(413, `the body must be at most ${MAX_BODY_BYTES} bytes`);
    }
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
}

function parseQuestion(body: string): Question {
  let question: unknown;
  try {
    question = JSON.parse(body);
  } catch {
    throw new Refusal(400, 'the body must be JSON');
  }
  if (typeof question !== 'object' || question === null || Array.isArray(question)) {
    throw new Refusal(400, 'the body must be a JSON object with items and modulus');
  }
  // The library checks every field, and names the one that is wrong.
  return question as Question;
}

function answer({ items, modulus, target, nonEmpty, algorithm = 'auto' }: Question): object {
  const limit = algorithm === 'auto' ? MAX_MODULUS : MAX_TREE_MODULUS;
  if (typeof modulus === 'number' && modulus > limit) {
    throw new Refusal(422, `modulus must be at most ${limit} here, got ${modulus}`);
  }
  try {
    if (target === undefined) {
      return { modulus, size: subsetSums(items, modulus, { ...LIMITS, algorithm }).size };
    }
    return { subset: findSubset(items, modulus, target, { ...LIMITS, algorithm, nonEmpty }) };
  } catch (error) {
    const badInput = error instanceof TypeError || error instanceof RangeError;
    throw badInput ? new Refusal(400, error.message) : error;
  }
}

export default {
  async fetch(request: Request): Promise<Response> {
    try {
      if (new URL(request.url).pathname !== '/') throw new Refusal(404, 'the only path is /');
      if (request.method !== 'POST') throw new Refusal(405, 'the method must be POST');
      return Response.json(answer(parseQuestion(await readBody(request))));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const headers = error.status === 405 ? { Allow: 'POST' } : undefined;
      return Response.json({ error: error.message }, { status: error.status, headers });
    }
  },
};
