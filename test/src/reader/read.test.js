// The formats and the encodings that the reader takes, and what it refuses.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readInput } from '../../../build/checked/readers.js';
import { seeded } from '../../support/common.js';
import { read } from '../../support/reader.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const latin = (text) => Buffer.from(text, 'latin1');

describe('the same values, however they are saved', () => {
  const TABLE = 'name,amount\nCafé,7\n"b, c",1200\nd,-45\n';
  test.each([
    ['lines', '7\n1200\n-45\n'],
    ['spaces', '  7 1200\t-45'],
    ['commas', '7,1200,-45'],
    ['mixed separators', '7, 1200\n\n-45\n'],
    ['a wrapped list', '7,1200,\n-45'],
    ['old Mac line ends', '7\r1200\r-45\r'],
    ['numbers as people write them', '+7.0\n"1,200"\n−45\n'],
    ['a no-break space between thousands', '7\n1\u00a0200\n-45.00\n'],
    ['scientific notation that shows every digit', '7E+00\n1.200E+03\n-4.5e1\n'],
    ['JSON', '[7.0, 1200,\n -45]'],
    ['JSON strings', '\ufeff ["7", "1,200", "-45"]\r\n'],
    ['CSV', TABLE],
    ['CRLF and a byte-order mark', `\ufeff${TABLE.replaceAll('\n', '\r\n')}`],
    ['UTF-16LE', utf16(`\ufeff${TABLE}`)],
    ['UTF-16BE', utf16(`\ufeff${TABLE}`).swap16()],
    ['UTF-16 without a mark', utf16(TABLE)],
    ['Windows-1252 with its dash', latin('name,amount\nCaf\xe9,7\nb,1200\nd,\x9645\n')],
    ['TSV', 'name\tamount\n\t7\nb, c\t1,200\nd\t-45\n'],
    ['semicolons and decimal commas', 'name;amount\na;7,0\nb;1.200,00\nd;-45\n'],
    ['semicolons and quoted thousands', 'sep=;\nname;amount\na;7\nb;"1,200"\nd;-45\n'],
    ['empty rows', '\n,\nname,amount\n\na,7\n,\nb,1200\n \nd,-45\n,\n'],
    ['one column with a header', 'Amount\n7\n"1,200"\n-45\n'],
    ['one column with stray semicolons', 'Amount;\n7;\n1200;\n-45;\n'],
    ['a title', `Invoices, March 2024\n\n${TABLE}`],
    ['a title that begins with a number', `2024 invoices,\n${TABLE}`],
    ['a title in brackets', `[Draft] Invoices\n${TABLE}`],
    ['a title above one column', 'Open invoices\namount\n7\n1200\n-45\n'],
    ['no header', 'a,7\nb,1200\nd,-45\n'],
    ['dates beside the values', '2024-01-05,7\n05/01/2024,1200\n5.1.2024,-45\n'],
    ['spaces around cells', 'name , amount\na , 7\nb , "1,200" \nd , -45\n'],
  ])('%s', async (_, file) => {
    expect(await read(file)).toMatchObject({ values: [7, 1200, -45] });
  });
});

test('every integer is read exactly, plain or grouped, in every format', async () => {
  const integer = fc
    .tuple(fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n }), fc.nat(9), fc.nat(20))
    .map(([n, zeros, cut]) => (n / 10n ** BigInt(cut)) * 10n ** BigInt(zeros));
  const property = fc.asyncProperty(
    fc.array(integer, { minLength: 1, maxLength: 5 }),
    async (integers) => {
      const quoted = integers.map((value) => `"${value.toLocaleString('en-US')}"`);
      for (const file of [
        integers.join('\n'),
        `[${integers}]`,
        quoted.join(' '),
        `a,b\n${quoted.map((cell) => `x,${cell}`).join('\n')}`,
      ]) {
        expect((await read(file)).values.map(BigInt)).toEqual(integers);
      }
    },
  );
  await fc.assert(property, seeded(100));
});

test('lines count empty rows and line ends inside quotes', async () => {
  expect((await read('Title here\r\n\r\nnote,n\r\n"a\r\nb",1\r\n\r\nc,2\r\n')).lines).toEqual([
    4, 7,
  ]);
  expect((await read('[\n1, 2,\n\n3]')).lines).toEqual([2, 2, 4]);
});

test.each([
  ['id, Unit  PRICE ,n\n1,5,2\n2,6,0\n', { column: 'unit price', countColumn: 'N' }],
  ['1,5,2\n2,6,0\n', { column: '2', countColumn: '3' }],
  ['#,price,n\n1,5,2\n2,6,0\n', { column: '2', countColumn: '3' }],
  ['price,n\n5,2\n6,0\n', { countColumn: 'n' }],
  [latin('Stock\npr\xefce;n\n5;2\n6;0\n'), { column: 'PRÏCE', countColumn: 'n' }],
])('chooses columns in %j', async (file, options) => {
  expect(await read(file, options)).toMatchObject({ values: [5, 6], counts: [2, 0] });
});

test.each(['', ' \n\n', '[]'])('%j has no values', async (file) => {
  expect((await read(file)).values).toEqual([]);
});

test.each(
  [
    ['1\n1.5\n', 'line 2: "1.5" is not an integer'],
    ['12O0\n5\n', 'line 1: "12O0" is not an integer'],
    ['l200\n5\n', 'line 1: "l200" is not an integer'],
    ['N/A\n5\n', 'line 1: "N/A" is not an integer'],
    ['1 2 x 4', 'line 1: "x" is not an integer'],
    ['5,x', 'line 1: "x" is not an integer'],
    ['amount\nabc\n5\n', 'line 2: "abc" is not an integer'],
    ['name,amount\na,unknown\nb,5\n', 'line 2: "unknown" is not an integer'],
    ['name,amount\na,5\nb,\nc,6\n', 'line 3: column "amount" is empty'],
    [
      'n\n1.23457E+18\n',
      'line 2: "1.23457E+18" is in scientific notation and may have been rounded',
    ],
    ['1.2345678901234568E+16', 'may have been rounded'],
    ['[1e21]', 'line 1: "1e21" is in scientific notation'],
    ['1.000\n', 'line 1: "1.000" is ambiguous'],
    ['n\n"12,0000"\n', 'line 2: "12,0000" is not an integer'],
    ['a;n\nx;1,200\n', 'line 2: "1,200" is ambiguous'],
    ['350\n1,200\n', 'line 2: "1,200" is ambiguous'],
    ['1,000', 'line 1: "1,000" is ambiguous'],
    ['12 000\n5\n', 'line 1: "12 000" is ambiguous'],
    ['1,2,3\n4,5\n6,7,8\n9,10,11\n', 'line 1: there are 3 numeric columns'],
    ['n\nx\n5\n', 'line 2: "x" is not an integer'],
    ['x317000\n5\n', 'line 1: "x317000" is not an integer'],
    ['some words\nmore\n', 'line 2: no column holds numbers'],
    ['1,5\n2\n', 'line 1: there are 2 numeric columns'],
    ['1,5;2,5\n', 'line 1: commas are mixed with semicolons or tabs'],
    ['1,10\n2,20\n', 'line 1: there are 2 numeric columns; choose one with --column'],
    ['1\t10\n2\t20\n', 'line 1: there are 2 numeric columns; choose one with --column'],
    ['id,price\n1,$5\n2,$6\n', 'line 1: there are 2 numeric columns ("id", "price")'],
    [`a,b\n${'1,\n'.repeat(300)}2,3\n`, 'line 302: there are 2 numeric columns ("a", "b")'],
    ['name,amount\na,1,200\n', 'line 2: 3 cells in a table of 2 columns'],
    ['name,amount\na,5\nb,6\nTotal,11\n', 'line 4: "Total" is the total of the rows above'],
    ['name,amount\na,5\n"b,6\n', 'line 3: a quote is not closed'],
    ['a,b\nx,y\n', 'line 1: no column holds numbers'],
    ['[1, 2', 'line 1: the JSON array is not closed'],
    ['[1 2]', 'line 1: expected "," or "]", got "2"'],
    ['[1,\n[2]]', 'line 2: expected an integer, got "["'],
    ['[1] 2', 'line 1: expected nothing after the JSON array'],
    ['{"a": 1}', 'line 1: expected a JSON array of integers'],
    ['PK\x03\x04', 'the input is a ZIP archive'],
    ['12\0', 'the input is not text'],
    ['a,b\n1,2\n', 'line 1: there is no column "c"; the columns are "a", "b"', { column: 'c' }],
    ['a,A \n1,2\n', 'line 1: 2 columns are named " a"', { column: ' a' }],
    ['1,2\n', 'line 1: --column must be from 1 to 2, got 3', { column: '3' }],
    ['5\namount\n6\n', 'line 1: "5" stands above the header on line 2', { column: 'amount' }],
    ['a,b\n1,-2\n', 'line 2: the count -2 is negative', { countColumn: 'b' }],
    ['[1]', 'a JSON array has no columns', { column: '1' }],
  ].map(([file, message, options]) => ({ file, message, options })),
)('refuses with $message', async ({ file, message, options }) => {
  expect((await read(file, options)).message).toContain(message);
});

test.each([
  ['', '1'],
  ['', '\n'],
  ['[1,', ' '],
  ['name,n\na,1\n"', 'x'],
])('refuses %j and then %j without end', async (start, filler) => {
  function* endless() {
    yield Buffer.from(start);
    for (const chunk = Buffer.alloc(65_536, filler); ;) yield chunk;
  }
  await expect(readInput(endless(), { keepLines: false })).rejects.toThrow(
    'characters without a value',
  );
});
