// Both views of the playground, used in Chromium.
// Leaves its screenshots in build/screenshots.

import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ledger } from '../../bench/problems.js';
import { families } from '../../bench/workloads.js';
import { ALGORITHMS, ROOT } from '../support/common.js';
import { launch } from './chromium.js';

let server;
let browser;

beforeAll(async () => {
  // As `npm run playground` serves it.
  server = await createServer({
    root: join(ROOT, 'examples/playground'),
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
  browser = await launch();
});
afterAll(() => Promise.all([browser.close(), server.close()]));

const expectText = (page, id) => expect.poll(() => page.textContent(`#${id}`), { timeout: 30_000 });
const screenshot = (page, name) =>
  page.screenshot({ path: join(ROOT, `build/screenshots/${name}.png`), fullPage: true });

async function open(viewport = { width: 960, height: 680 }) {
  const page = await browser.newPage({ viewport });
  await page.goto(server.resolvedUrls.local[0]);
  await expectText(page, 'summary').toMatch(/of 4,096 residues are reachable/);
  return page;
}

async function solve(page, numbers, modulus, target, engine = 'auto') {
  for (const [id, text] of Object.entries({ numbers, modulus, target })) {
    await page.fill(`#${id}`, text);
  }
  await page.selectOption('#engine', engine);
  await page.click('#solve');
}

test('it opens on a solved example, whose subset adds up', async () => {
  const page = await open();
  const [terms] = (await page.textContent('#subset')).split(' = ');
  expect(terms.split(' + ').reduce((sum, term) => sum + Number(term), 0) % 4096).toBe(2026);
  await screenshot(page, 'desktop');
});

test.each(ALGORITHMS)('%s shows the sums, the subset and the time', async (engine) => {
  const page = await open();
  await solve(page, '3, 5\n9', '16', '-4', engine);
  await expectText(page, 'subset').toMatch(/^3 \+ 9 = 12 ≡ 12 \(.*\sms\)$/);
  await expectText(page, 'summary').toMatch(/^8 of 16 residues are reachable \(.*\sms\)$/);
  const red = await page.$eval('#picture', (canvas) =>
    [...canvas.getContext('2d').getImageData(0, 0, 4, 4).data].filter((_, at) => at % 4 === 0),
  );
  expect([...red.keys()].filter((residue) => red[residue] < 128)).toEqual([
    0, 1, 3, 5, 8, 9, 12, 14,
  ]);
});

test('a click or the keyboard picks a residue', async () => {
  const page = await open();
  await solve(page, '3 5 9', '16', '');
  await expectText(page, 'summary').toMatch(/^8 of 16/);
  const { width } = await page.locator('#picture').boundingBox();
  await page.click('#picture', { position: { x: 0.6 * width, y: 0.9 * width } });
  await expectText(page, 'subset').toMatch(/^5 \+ 9 = 14/);

  await page.focus('#target');
  await page.keyboard.press('Enter');
  await expectText(page, 'summary').toMatch(/^8 of 16/);
  for (const key of ['Tab', 'Tab', 'Tab', 'ArrowUp']) await page.keyboard.press(key);
  await expectText(page, 'subset').toMatch(/^No subset adds up to 10/);
  await page.keyboard.press('ArrowLeft');
  await expectText(page, 'subset').toMatch(/^9 = 9/);
});

test('a dropped file is read', async () => {
  const page = await open();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['2000\r\n26\r\n'], 'numbers.txt'));
    return transfer;
  });
  await page.dispatchEvent('#numbers', 'drop', { dataTransfer });
  await expectText(page, 'subset').toMatch(/^2000 \+ 26 = 2026/);
});

test('long work shows progress and can be cancelled, and the next solve works', async () => {
  const page = await open();
  const { modulus, values } = families.ladder(2 ** 26, 1);
  await solve(page, values.join(' '), String(modulus), '', 'las-vegas');
  await page.waitForFunction(() => document.getElementById('progress').value > 0);
  await page.click('#cancel');
  await expectText(page, 'summary').toBe('Cancelled');
  await solve(page, values.join(' '), String(modulus), String(values[0]));
  await expectText(page, 'legend').toMatch(/^A cell is 4,096 residues/);
  await screenshot(page, 'large');
});

test('bad input is named, as text', async () => {
  const page = await open();
  await solve(page, '3 <b>5</b>', '16', '');
  await expectText(page, 'error').toBe('line 1: "<b>5</b>" is not an integer');
  await solve(page, '1,10\n2,20', '16', '');
  await expectText(page, 'error').toMatch(/^line 1: there are 2 numeric columns; keep only/);
  await solve(page, '3', '0', '');
  await expectText(page, 'error').toMatch(/^modulus must be from 1 to 2\^31/);
});

test('a pasted 1,200 is one number', async () => {
  const page = await open();
  await solve(page, '1,200', '4096', '1200');
  await expectText(page, 'subset').toMatch(/^1200 = 1200/);
});

async function isInView(page, selector) {
  const { y } = await page.locator(selector).first().boundingBox();
  return y >= 0 && y + 20 <= page.viewportSize().height;
}

test('it fits a phone', async () => {
  const page = await open({ width: 340, height: 640 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  expect([await isInView(page, '#summary'), await isInView(page, '#picture')]).toEqual([
    true,
    true,
  ]);
  await screenshot(page, 'phone');
});

describe('the view for amounts', () => {
  const marked = (page) => page.locator('tr.marked td:first-child').allTextContents();

  async function openAmounts(viewport = { width: 960, height: 680 }) {
    const page = await open(viewport);
    await page.focus('nav a:last-child');
    await page.keyboard.press('Enter');
    await expectText(page, 'summary').toBe('3 matches for 1250.75');
    return page;
  }

  async function find(page, amounts, total) {
    await page.fill('#amounts', amounts);
    await page.fill('#total', total);
    await page.keyboard.press('Enter');
  }

  test('the keyboard goes through the matches, smallest first, and marks their rows', async () => {
    const page = await openAmounts();
    await screenshot(page, 'amounts');
    await find(page, '15\n25.50\n40.50\n20\n10.50\n10', '40.5');
    await expectText(page, 'summary').toBe('3 matches for 40.50');
    expect(await marked(page)).toEqual(['✓ 3']);
    for (const key of ['Tab', 'Tab', 'Tab', 'ArrowDown']) await page.keyboard.press(key);
    expect(await marked(page)).toEqual(['✓ 1', '✓ 2']);
    await page.keyboard.press('ArrowDown');
    expect(await marked(page)).toEqual(['✓ 4', '✓ 5', '✓ 6']);
  });

  test('with no match it shows the nearest totals, on a phone too', async () => {
    const page = await openAmounts({ width: 340, height: 640 });
    await find(
      page,
      `Item;Betrag\n${'<b>long</b>'.repeat(6)};410,00 €\nb;275,00 €\nc;1.930,00 €`,
      '687',
    );
    await expectText(page, 'summary').toBe('No match for 687.00');
    expect(await page.locator('#matches label').allTextContents()).toEqual([
      '685.00, below: 410.00 + 275.00',
      '1930.00, above: 1930.00',
    ]);
    expect(await page.locator('#rows b').count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    await screenshot(page, 'amounts-phone');
  });

  test('what is ambiguous is refused, and the field that settles it is shown', async () => {
    const page = await openAmounts();
    await find(page, '14,60\n8,35\n21,90', '22.95');
    await expectText(page, 'error').toMatch(/decimal comma, give “Decimal mark”/);
    await page.selectOption('#mark', ',');
    await page.click('#solve');
    await expectText(page, 'summary').toBe('1 match for 22.95');
    expect(await marked(page)).toEqual(['✓ 1', '✓ 2']);
  });

  test('a dropped export in Windows-1252 is read, with its empty rows skipped', async () => {
    const page = await openAmounts();
    await page.click('summary');
    await page.check('#skip');
    await page.fill('#total', '-860');
    const bytes = [
      ...Buffer.from(
        'Text;Betrag\r\n"Caf\xe9";-1.200,00 \x80\r\nleer;\r\nVerkauf;340,00 \x80\r\n',
        'latin1',
      ),
    ];
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(content)], 'export.csv'));
      return transfer;
    }, bytes);
    await page.dispatchEvent('#amounts', 'drop', { dataTransfer });
    await expectText(page, 'note').toBe('Read 2 amounts, and skipped 1 empty row.');
    expect(await marked(page)).toEqual(['✓ 2', '✓ 4']);
    expect(await page.textContent('#rows')).toContain('Café');
  });

  test.each([
    { width: 1280, height: 800 },
    { width: 375, height: 667 },
  ])('at %j an error or a match is in view, and a column is chosen by name', async (viewport) => {
    const page = await openAmounts(viewport);
    expect(await isInView(page, '#matches label')).toBe(true);
    await find(page, 'id,price\n1,20\n2,35', '55');
    await expectText(page, 'error').toMatch(/choose one with “Column”$/);
    expect(await isInView(page, '#error')).toBe(true);
    await screenshot(page, `amounts-error-${viewport.width}`);
    await page.selectOption('#column', { label: 'price' });
    await expectText(page, 'summary').toBe('1 match for 55');
  });

  test('a tolerance, a most number of rows and a row left out narrow the matches', async () => {
    const page = await openAmounts();
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.click('summary');
    await page.fill('#tolerance', '1');
    await page.fill('#most', '1');
    await find(page, 'Item;Amount\nTea;10\nInk;10\nCup;4\nMap;5\nSumme;29', '9');
    await expectText(page, 'summary').toBe('2 matches for 9 ± 1');
    await expectText(page, 'note').toMatch(/line 6: .*give “Lines” 2-5$/);
    const labels = await page.locator('#matches label').allTextContents();
    expect(labels.sort()).toEqual(['10 (line 2)', '10 (line 3)']);
    await page.click('[aria-label="Use line 3"]');
    await expectText(page, 'summary').toBe('1 match for 9 ± 1');
    await page.click('#copy');
    await expectText(page, 'copy').toBe('Copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('2\tTea;10\t10\n');
  });

  test('a long ledger shows its smallest matches, and how many there are', async () => {
    const page = await openAmounts();
    const { values } = ledger(400, 1);
    await find(page, values.map((cents) => (cents / 100).toFixed(2)).join('\n'), '1500.00');
    await expectText(page, 'summary').toMatch(/^\d{1,3}(,\d{3}){3,} matches for 1500.00$/);
    expect(await page.locator('#matches label').count()).toBe(20);
    await screenshot(page, 'amounts-long');
  });
});
