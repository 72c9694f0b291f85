// Amounts as banks and spreadsheets write them.

import { expect, test } from 'vitest';
import { read } from '../../support/reader.js';

const readAmounts = (file, options) => read(file, { decimals: true, ...options });
const inTable = (...cells) => `item\tamount\n${cells.map((cell) => `x\t${cell}\n`).join('')}`;

test.each([
  ['$1,200.50', '1200.50'],
  ['-$1,200.50', '-1200.50'],
  ['$-1,200.50', '-1200.50'],
  ['($1,200.50)', '-1200.50'],
  ['$ (1,200.50)', '-1200.50'],
  ['(1.200,50) €', '-1200.50'],
  ['1.200,50- EUR', '-1200.50'],
  ['1.200,50 €-', '-1200.50'],
  ['USD 1,200.50', '1200.50'],
  ['R$ 1.200,50', '1200.50'],
  ["CHF-1'200.50", '-1200.50'],
  ['Fr. 1’200.–', '1200'],
  ['35,- €', '35'],
  ['Rs.35', '35'],
  ['1 200,50 zł', '1200.50'],
  ['−1\u202f200,50\u00a0kr', '-1200.50'],
  ['1\u2007200.5', '1200.5'],
  ['₹12,34,567.80', '1234567.80'],
  ['$ -', '0'],
  ['- €', '0'],
  ['.5', '0.5'],
  ['-0,125', '-0.125'],
  ['$5 CAD', '5'],
  ['90071992547409.93', '90071992547409.93'],
  ['0.1000000000000000055', '0.1000000000000000055'],
])('%s is %s', async (cell, amounts) => {
  expect(await readAmounts(inTable(cell))).toMatchObject({ amounts });
});

test.each(
  [
    [inTable('1.200', '3,5'), '1200.0 3.5'],
    [inTable('1.200', '3.5'), '1.200 3.500'],
    [inTable('1,200', '3,5'), '1.200 3.500'],
    [inTable('1,200', '3.5'), '1200.0 3.5'],
    [inTable('1.200', '1.000.000'), '1200 1000000'],
    [inTable('1.200', '7'), '1200 7', { decimalMark: ',' }],
    [inTable('1.200', '7'), '1.200 7.000', { decimalMark: '.' }],
    [inTable('7.00', '12.00'), '7 12'],
    [inTable('$5', 'USD 6', '7', 'US$8'), '5 6 7 8'],
    ['EUR 35\n200\n60\n', '35 200 60'],
    ['35 euros\n200\n', '35 200'],
    ['Rent,EUR 35\nFuel,200\n', '35 200'],
    ['TOP 10\n5\n6\n', '5 6'],
    ['$1,200.50\n$2,350.00\n', '1200.50 2350.00'],
    ['1,200.50\n35.00\n', '1200.50 35.00'],
    ['1 200,50\n35,00\n', '1200.50 35.00'],
    ['1.200,50\n14,60\n', '1200.50 14.60'],
    ['Betrag\n14,60\n8,35\n', '14.60 8.35'],
    ['14,60 €\n8,35 €\n', '14.60 8.35'],
    ['14,60\n8,35\n', '14.60 8.35', { decimalMark: ',' }],
    ['14,60 8,35, 1.200,5', '14.60 8.35 1200.50', { decimalMark: ',' }],
    ['14,60 8,35', '14 60 8 35', { decimalMark: '.' }],
    ['350\n1,200\n', '350 1200', { decimalMark: '.' }],
    ['5 120.10 3', '5.00 120.10 3.00'],
    ['19.99,4.35 (2)', '19.99 4.35 -2.00'],
    ['[1.200, "3.5", -2]', '1.200 3.500 -2.000'],
    ['name,cents\n"Big" bolt,10\npipe of 12",20\n', '10 20'],
    ['name;amount\nOpening balance;\ny;1\n', '1', { skipEmpty: true }],
    ['cents,note\n10,"two\nlines, here"\n20,x\n', '10 20'],
    ['a,b,c\nx,64,\ny,,210\nz,-,5\nshort\nw,31,\n', '64 31', { column: 'b', skipEmpty: true }],
  ].map(([file, amounts, options]) => ({ file, amounts, options })),
)('$file is $amounts', async ({ file, amounts, options }) => {
  expect(await readAmounts(file, options)).toMatchObject({ amounts });
});

test('a late row settles the mark of all before it', async () => {
  const { values } = await readAmounts(inTable(...new Array(300).fill('1.200'), '0,5'));
  expect([values[0], values[300]]).toEqual([12_000, 5]);
});

test.each(
  [
    [inTable('1.200', '7'), /^line 2: "1.200" is ambiguous.*--decimal-mark/],
    ['a;b\nx;1,200\n', /^line 2: "1,200" is ambiguous.*--decimal-mark/],
    [inTable('1.5', '2,5'), /^line 3: "2,5" has another decimal mark than "1.5" on line 2/],
    [inTable('1.5'), /^line 2: "1.5" does not have the decimal comma/, { decimalMark: ',' }],
    [inTable('$5', '6', '€7'), /^line 4: there are two currencies, "\$" and "€"/],
    [inTable('$5', 'USD 6', 'CAD 7'), /^line 4: there are two currencies, "USD" and "CAD"/],
    [inTable('5.00 CR'), /^line 2: "5.00 CR" is marked CR or DR/],
    ['DR 5\n6\n', /^line 1: an amount is marked CR or DR/],
    ['5.00 CR\n6.00 DR\n', /^line 1: .* is marked CR or DR/],
    [inTable('(-5)'), /^line 2: "\(-5\)" is not a number/],
    [inTable('5%'), /^line 2: "5%" is not a number/],
    [inTable('1,20,0.5'), /is not a number/],
    ['USDT 35\n200\n', /^line 1: "USDT( 35)?" is not a number/],
    ['14,60 8,35 21,90', /^line 1: a comma may mark decimals or separate values/],
    ['14,6, 8, 21,90', /^line 1: a comma may mark decimals/],
    ['14,60\n8,35\n', /--column.*--decimal-mark ,/],
    ['14,60\n8\n', /^(?!.*--column).*--decimal-mark ,/],
    ['350\n1,200\n', /^(?!.*--column).*--decimal-mark/],
    ['1,200.50\n2,350.00\n', /^line 1: "1,200.50" is ambiguous/],
    ['1,200.00', /^line 1: "1,200.00" is ambiguous/],
    ['1 200.50\n2 350.00', /^line 1: "1 200.50" is ambiguous/],
    ['a,14,60\nb,8,35\n', /^line 1: "14,60" is ambiguous: put it in quotes/],
    ['name,amount\nx,\ny,1\n', /^line 2: column "amount" is empty; --skip-empty/],
    ['5 € 6 €', /^line 1: "€" stands apart/],
    ['id,amount\n1,EUR 35\n', /^line 1: there are 2 numeric columns/],
    [
      'name\tcents\n"Big bolt\t10\nnut\t20\n12" pipe\t30\n',
      /^line 2: a quote is not closed on its line/,
    ],
    ['name,cents\n"Big bolt,10\nnut,20\npipe 12",30\n', /^line 2: a quote joins lines/],
    ['a,b\nx,0.10\ny,0.20\nTotal,0.30\n', /^line 4: "Total" is the total/],
    ['a,b\nx,y,5\n"p,q\nr",s\n', /^line 3: column 3 is empty/, { column: '3' }],
    [
      'Tag;Text;Betrag\nx;y;120\nEndsaldo;913\n',
      /^line 3: column "Betrag" is empty; --skip-empty/,
      { column: 'Betrag' },
    ],
  ].map(([file, message, options]) => ({ file, message, options })),
)('$file is refused', async ({ file, message, options }) => {
  expect((await readAmounts(file, options)).message).toMatch(message);
});
