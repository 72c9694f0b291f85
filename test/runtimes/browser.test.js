// The package in Chromium and Firefox, with and without a bundler.

import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import webpack from 'webpack';
import { codeBlocks } from '../support/code-blocks.js';
import { expectBoundedMemory, expectRightReport, project } from '../support/runtimes.js';
import { launch } from './chromium.js';
import { openInFirefox } from './firefox.js';

/** Serves the project as it is. `?policy=` sets a Content-Security-Policy. */
const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  if (request.method === 'POST') {
    return text(request).then((body) => (response.end(), server.emit('posted', body)));
  }
  const file = join(project, pathname);
  if (!existsSync(file)) return response.writeHead(404).end();
  if (searchParams.has('policy')) {
    response.setHeader('Content-Security-Policy', searchParams.get('policy'));
  }
  response.setHeader('Content-Type', file.endsWith('.html') ? 'text/html' : 'text/javascript');
  response.end(readFileSync(file));
});
let browser;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launch();
});
afterAll(async () => {
  await browser.close();
  server.close();
});

async function open(path, on = browser) {
  const page = await on.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/${path}`);
  return page;
}

const reportOf = async (path, on) => (await open(path, on)).evaluate(() => globalThis.report);

function firstMessage(page, script) {
  return page.evaluate(
    (url) =>
      new Promise((resolve, reject) => {
        const worker = new Worker(url, { type: 'module' });
        Object.assign(worker, { onmessage: ({ data }) => resolve(data), onerror: reject });
      }),
    script,
  );
}

test('every engine runs from a bare module script', async () => {
  expectRightReport(await reportOf('bare.html'));
});

test('memory stays bounded over long loops, and with a thousand live iterators', async () => {
  const page = await open('bare.html');
  // As text, which the test runner leaves as it is. The query gets a copy of the module that is unused.
  const report = await page.evaluate(`
    Promise.all([import('./long-loops.js'), import('./node_modules/modular-subset-sum/build/index.js?new')])
      .then(([{ longLoops }, library]) => longLoops(library))`);
  expectBoundedMemory(report);
});

test('every engine runs in a Web Worker', async () => {
  expectRightReport(await firstMessage(await open('bare.html'), 'bare.js'));
});

test('every engine runs from a Vite build', async () => {
  await build({ root: project, base: './', configFile: false, logLevel: 'error' });
  expectRightReport(await reportOf('dist/index.html'));
});

test('every engine runs from a webpack build', async () => {
  const output = { path: join(project, 'webpack'), filename: 'page.js' };
  const config = { mode: 'production', context: project, entry: './page.js', output };
  expect((await promisify(webpack)(config)).toJson().errors).toEqual([]);
  writeFileSync(join(output.path, 'index.html'), '<!doctype html><script src="page.js"></script>');
  expectRightReport(await reportOf('webpack/index.html'));
});

test('every engine runs in Firefox, on a page and in a Web Worker', async () => {
  const firefox = openInFirefox(`http://127.0.0.1:${server.address().port}/post.html`);
  try {
    const [body] = await once(server, 'posted', { signal: AbortSignal.timeout(120_000) });
    const [page, worker] = JSON.parse(body);
    expectRightReport(page);
    expectRightReport(worker);
  } finally {
    await firefox.stop();
  }
});

test('a policy that forbids wasm is named, with the fix, and the fix works', async () => {
  const { error } = await reportOf("bare.html?policy=script-src 'self'");
  expect(error).toMatch(/Add 'wasm-unsafe-eval' to script-src in the Content-Security-Policy/);
  expectRightReport(await reportOf("bare.html?policy=script-src 'self' 'wasm-unsafe-eval'"));
});

test('a missing SIMD is named, with what has it', async () => {
  // V8 turns WebAssembly SIMD off on an x86 processor without SSE4.1.
  const old = await launch(['--js-flags=--no-enable-sse4-1']);
  const { error } = await reportOf('bare.html', old);
  await old.close();
  expect(error).toMatch(/needs WebAssembly SIMD.*Use a current browser/);
});

test('the recipes in the docs', async () => {
  const recipe = (label) =>
    codeBlocks('docs/runtimes.md').find((block) => block.label === label).code;
  writeFileSync(join(project, 'recipe.html'), recipe('browser'));
  const page = await open('recipe.html');
  expect(await page.textContent('body')).toBe('0 3 5 8');

  writeFileSync(join(project, 'recipe-worker.js'), recipe('web-worker'));
  const lib = { entry: 'recipe-worker.js', formats: ['es'], fileName: 'worker' };
  await build({
    root: project,
    configFile: false,
    logLevel: 'error',
    build: { lib, outDir: 'recipe' },
  });
  expect(await firstMessage(page, 'recipe/worker.js')).toMatchObject({
    modulus: 20,
    words: { 0: 0b100101001 },
  });
});
