// The package in Chromium and Firefox, with and without a bundler.

import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { build, createServer as createViteServer } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { codeBlocks, PAGES } from '../support/code-blocks.js';
import {
  expectBoundedMemory,
  expectRightPoolReport,
  expectRightReport,
  project,
} from '../support/runtimes.js';
import { launch } from './chromium.js';
import { openInFirefox } from './firefox.js';

/** Serves the project as it is. `?policy=` sets a Content-Security-Policy. */
function serve(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  if (request.method === 'POST') {
    return text(request).then((body) => (response.end(), server.emit('posted', body)));
  }
  const file = join(project, pathname);
  if (!existsSync(file)) return response.writeHead(404).end();
  if (searchParams.has('policy')) {
    response.setHeader('Content-Security-Policy', searchParams.get('policy'));
  }
  response.setHeader('Access-Control-Allow-Origin', '*');
  response.setHeader('Content-Type', file.endsWith('.html') ? 'text/html' : 'text/javascript');
  response.end(readFileSync(file));
}

const server = createServer(serve);
const urlOf = (path, on = server) => `http://127.0.0.1:${on.address().port}/${path}`;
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
  await page.goto(urlOf(path));
  return page;
}

const reportOf = async (path, on) => (await open(path, on)).evaluate(() => globalThis.report);

const poolReportIn = (page) => page.evaluate(() => globalThis.poolReport);

/** An expression, as text. */
const poolReportFrom = (url) => `Promise.all([import('${url}'), import('./use-pool.js')])
  .then(([{ createPool }, { usePool }]) => usePool(createPool))`;

/** Of `page.js`, which has both the library and the pool. */
async function expectRightPage(page) {
  expectRightReport(await page.evaluate(() => globalThis.report));
  expectRightPoolReport(await poolReportIn(page));
  await page.close();
}

/** What the page posts. */
async function postedInFirefox(path) {
  const firefox = openInFirefox(urlOf(path));
  try {
    const [body] = await once(server, 'posted', { signal: AbortSignal.timeout(120_000) });
    return JSON.parse(body);
  } finally {
    await firefox.stop();
  }
}

/** As `postedInFirefox`. */
async function postedInChromium(path) {
  const [[body], page] = await Promise.all([once(server, 'posted'), open(path)]);
  await page.close();
  return JSON.parse(body);
}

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

test('every engine and the pool run from a Vite build', async () => {
  await build({ root: project, base: './', configFile: false, logLevel: 'error' });
  await expectRightPage(await open('dist/index.html'));
});

test("every engine and the pool run from Vite's dev server", async () => {
  // Only this page is scanned for dependencies, as the others have no bundler.
  const optimizeDeps = { entries: 'index.html' };
  const address = { host: '127.0.0.1', port: 0 };
  const vite = await createViteServer({
    root: project,
    configFile: false,
    logLevel: 'error',
    optimizeDeps,
    server: address,
  });
  onTestFinished(() => vite.close());
  await vite.listen();
  const page = await browser.newPage();
  await page.goto(vite.resolvedUrls.local[0]);
  await expectRightPage(page);
  expect(existsSync(join(project, 'node_modules/.vite/deps/modular-subset-sum_pool.js'))).toBe(
    true,
  );
});

test('every engine and the pool run from a webpack build', async () => {
  const output = { path: join(project, 'webpack'), filename: 'page.js' };
  const config = {
    mode: 'production',
    context: project,
    entry: './page.js',
    output,
    performance: false,
  };
  const { errors, warnings } = (await promisify(webpack)(config)).toJson();
  expect([...errors, ...warnings]).toEqual([]);
  writeFileSync(join(output.path, 'index.html'), '<!doctype html><script src="page.js"></script>');
  await expectRightPage(await open('webpack/index.html'));
});

test('every engine runs in Firefox, on a page and in a Web Worker', async () => {
  const [page, worker] = await postedInFirefox('post.html');
  expectRightReport(page);
  expectRightReport(worker);
});

describe.each([
  ['Chromium', postedInChromium],
  ['Firefox', postedInFirefox],
])('the pool in %s', (_, postedBy) => {
  test('runs with no bundler', async () => expectRightPoolReport(await postedBy('bare-pool.html')));

  test('names a policy that forbids its workers, with the fix, and the fix works', async () => {
    const path = "bare-pool.html?policy=script-src 'self' 'nonce-test' 'wasm-unsafe-eval'";
    expect((await postedBy(path)).error).toMatch(
      /workers cannot start.*add blob: to its worker-src/,
    );
    expectRightPoolReport(await postedBy(`${path}; worker-src blob:`));
  });
});

test('the pool names Trusted Types, with the fix, and the fix works beside a stand-in for process', async () => {
  const page = await open("bare.html?policy=require-trusted-types-for 'script'");
  const report = poolReportFrom('./node_modules/modular-subset-sum/build/pool.js');
  expect((await page.evaluate(report)).error).toMatch(/Trusted Types, its default policy/);
  await page.evaluate(`
    trustedTypes.createPolicy('default', { createScriptURL: (url) => (url.startsWith('blob:') ? url : null) });
    globalThis.process = { versions: { node: '20.0.0' } };`);
  expectRightPoolReport(await page.evaluate(report));
  await page.close();
});

test("the pool needs none of the page's timers, which a test may have faked", async () => {
  const page = await open('bare.html');
  await page.evaluate('globalThis.setTimeout = () => 0; undefined');
  const report = poolReportFrom('./node_modules/modular-subset-sum/build/pool.js');
  expectRightPoolReport(await page.evaluate(report));
  await page.close();
});

test('the pool runs from another origin, and inside a Web Worker', async () => {
  const other = createServer(serve);
  await once(other.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => other.close());
  const pool = urlOf('node_modules/modular-subset-sum/build/pool.js', other);
  const report = poolReportFrom(pool);
  const page = await open('bare.html');
  expectRightPoolReport(await page.evaluate(report));
  writeFileSync(join(project, 'pool-in-worker.js'), `${report}.then(postMessage);`);
  expectRightPoolReport(await firstMessage(page, 'pool-in-worker.js'));
  await page.close();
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
  const recipes = PAGES.flatMap(codeBlocks).filter(({ label }) => label === 'browser');
  expect(recipes).toHaveLength(3);
  for (const { code } of recipes) {
    writeFileSync(join(project, 'recipe.html'), code);
    const page = await open('recipe.html');
    await expect.poll(() => page.innerText('body'), { timeout: 30_000 }).toContain('0 3 5 8');
    await page.close();
  }
});
