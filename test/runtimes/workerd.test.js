// workerd, through wrangler.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { codeBlocks } from '../support/code-blocks.js';
import { expectRightReport, project, tool } from '../support/runtimes.js';
import { freePort, serveWith } from './hosts.js';

const servers = [];
afterAll(() => Promise.all(servers.map((server) => server.stop())));

async function wrangle(...args) {
  const inspector = ['--inspector-ip', '127.0.0.1', '--inspector-port', String(await freePort())];
  const argsFor = (port) => ['dev', ...args, '--ip', '127.0.0.1', '--port', port, ...inspector];
  servers.push(await serveWith(tool('wrangler'), argsFor, project));
  return servers.at(-1).url;
}

const serve = (entry, ...flags) => wrangle(entry, '--compatibility-date', '2025-01-01', ...flags);

test('every engine runs', async () => {
  expectRightReport(await (await fetch(await serve('edge.js'))).json());
});

test.each([[[]], [['--compatibility-flags', 'nodejs_compat']]])(
  'with %j, the pool says what to do instead',
  async (flags) => {
    const { error } = await (await fetch(await serve('edge-pool.js', ...flags))).json();
    expect(error).toMatch(
      /workers cannot start.*call the functions of 'modular-subset-sum' directly/,
    );
  },
);

test('the recipe in the docs', async () => {
  const { code } = codeBlocks('docs/runtimes.md').find(({ label }) => label === 'workerd');
  writeFileSync(join(project, 'recipe-edge.js'), code);
  expect(await (await fetch(await serve('recipe-edge.js'))).json()).toEqual([0, 3, 5, 8]);
});

describe('the example Worker', () => {
  let url;
  beforeAll(async () => {
    url = await wrangle('--config', 'examples/worker/wrangler.jsonc');
  });

  async function post(body, path = '') {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    const response = await fetch(url + path, { method: 'POST', body: text });
    return [response.status, await response.json()];
  }

  test.each([
    [{ items: [3, 5, 9], modulus: 20 }, 200, { modulus: 20, size: 8 }],
    [
      { items: [3, 5, 9], modulus: 20, target: 12 },
      200,
      { subset: { indices: [0, 2], counts: [1, 1] } },
    ],
    [
      { items: [3], modulus: 20, target: 0, nonEmpty: true, algorithm: 'hashed' },
      200,
      { subset: null },
    ],
    [
      { items: { values: [7], counts: [1e9] }, modulus: 2 ** 24 },
      200,
      { modulus: 2 ** 24, size: 2 ** 24 },
    ],
    [
      { items: [1], modulus: 2 ** 24 + 1 },
      422,
      { error: 'modulus must be at most 16777216 here, got 16777217' },
    ],
    [
      { items: [1], modulus: 2 ** 21, algorithm: 'hashed' },
      422,
      { error: 'modulus must be at most 1048576 here, got 2097152' },
    ],
    [{ items: [1.5], modulus: 7 }, 400, { error: 'items[0] must be an integer, got 1.5' }],
    [{ items: [1] }, 400, { error: 'modulus must be an integer, got undefined' }],
    ['[1]', 400, { error: 'the body must be a JSON object with items and modulus' }],
    ['{', 400, { error: 'the body must be JSON' }],
  ])('%j gets %i', async (body, status, reply) => {
    expect(await post(body)).toEqual([status, reply]);
  });

  test('the body may have 1 MiB, and no more', async () => {
    const padded = (length) => '{"items":[1],"modulus":7}'.padEnd(length);
    expect(await post(padded(2 ** 20))).toEqual([200, { modulus: 7, size: 2 }]);
    expect(await post(padded(2 ** 20 + 1))).toEqual([
      413,
      { error: 'the body must be at most 1048576 bytes' },
    ]);
  });

  test('other methods and paths are refused', async () => {
    const { status, headers } = await fetch(url);
    expect([status, headers.get('Allow')]).toEqual([405, 'POST']);
    expect(await post({}, 'other')).toEqual([404, { error: 'the only path is /' }]);
  });
});
