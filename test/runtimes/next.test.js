// A real Next.js app, built and served.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { expectRightPoolReport, expectRightReport, project, run } from '../support/runtimes.js';
import { launch } from './chromium.js';
import { serveWith } from './hosts.js';

const app = join(project, 'next');
const next = join(app, 'node_modules/.bin/next');

// Turbopack follows no link out of the app, so the app installs the locked versions for itself.
beforeAll(() => {
  const { packages } = JSON.parse(readFileSync(new URL('package-lock.json', import.meta.url)));
  const locked = ['next', 'react', 'react-dom'].map(
    (name) => `${name}@${packages[`node_modules/${name}`].version}`,
  );
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--prefer-offline', inject('tarball'), ...locked], app);
  for (const name of ['exercise.js', 'use-pool.js']) {
    writeFileSync(join(app, name), readFileSync(join(project, name)));
  }
});

describe.each([
  ['with no configuration', {}],
  ['with the package left out of the bundle', { serverExternalPackages: ['modular-subset-sum'] }],
])('%s', (_, config) => {
  let server;

  beforeAll(async () => {
    writeFileSync(join(app, 'next.config.mjs'), `export default ${JSON.stringify(config)};`);
    run(next, ['build'], app);
    server = await serveWith(next, (port) => ['start', '-H', '127.0.0.1', '-p', port], app);
  });
  afterAll(() => server?.stop());

  const get = async (path) => (await fetch(server.url + path)).json();

  test('an edge route', async () => {
    const manifest = join(app, '.next/server/middleware-manifest.json');
    expect(JSON.parse(readFileSync(manifest, 'utf8')).functions).toHaveProperty(['/edge/route']);
    expectRightReport(await get('edge'));
  });

  test('a Node route', async () => expectRightReport(await get('node')));

  test('the pool in a Node route', async () => expectRightPoolReport(await get('pool')));

  test('a client component, with the pool', async () => {
    const browser = await launch();
    try {
      const page = await browser.newPage();
      await page.goto(server.url);
      expectRightReport(await (await page.waitForFunction(() => globalThis.report)).jsonValue());
      expectRightPoolReport(await page.evaluate(() => globalThis.poolReport));
      expect(await page.innerText('body')).toContain('0 3 5 8');
    } finally {
      await browser.close();
    }
  });
});
