// One fuzz case of the command's file readers.

import assert from 'node:assert/strict';
import { readInput } from '../../build/checked/readers.js';
import { anySize, pick } from './inputs.js';

const SCRAPS = [
  '"',
  ',',
  ';',
  '\t',
  '\n',
  '\r',
  ' ',
  '.',
  '-',
  '[',
  ']',
  '0',
  '000',
  'O',
  'e+',
  '\ufeff',
  '\0',
  'é',
  '(',
  ')',
  '$',
  '€',
  "'",
  '\u001b',
];

/** A valid file, its values and the options that read it. */
function drawFile(below) {
  const draw = () =>
    BigInt(below(2 ** below(33)) - below(3) * 50) * 10n ** BigInt(pick(below, [0, 0, 3, 20]));
  const values = Array.from({ length: anySize(below, 5) }, draw);
  const spell = (value) =>
    pick(below, [`${value}`, `${value}`, `${value}.0`, `"${value.toLocaleString('en-US')}"`]);
  const table = (delimiter) =>
    ['name', ...values.map(() => pick(below, ['Café', '"a, b"', '"x\ny"', '']))]
      .map((name, row) => name + delimiter + (row ? spell(values[row - 1]) : 'Amount'))
      .join('\n');
  const [text, options] = pick(below, [
    () => [values.map(spell).join(pick(below, ['\n', ' ', ', ', '\n\n']))],
    () => [`[${values.join(pick(below, [',', ',\n ']))}]`],
    () => [['amount', ...values.map(spell)].join('\n')],
    () => [
      pick(below, ['', 'Open invoices\n', 'Report\n\n']) + table(pick(below, [',', ';', '\t'])),
      pick(below, [{}, { column: 'amount' }, { column: '2' }]),
    ],
  ])();
  return { values, options, text: text.replaceAll('\n', pick(below, ['\n', '\r\n'])) };
}

function encode(below, text) {
  return pick(below, [
    () => Buffer.from(text),
    () => Buffer.from(`\ufeff${text}`),
    () => Buffer.from(`\ufeff${text}`, 'utf16le'),
    () => Buffer.from(text, text.includes('\ufeff') ? 'utf8' : 'latin1'),
  ])();
}

/** The values and their lines, or the message of a refusal. Any other error is a fault. */
async function outcome(chunks, options) {
  try {
    const { values, lines } = await readInput(chunks, { keepLines: true, ...options });
    return { values: Array.from(values, BigInt), lines: [...lines] };
  } catch (error) {
    if (error.name !== 'Error' || error.code) throw error;
    return { message: error.message };
  }
}

export async function validFile(below) {
  const { values, options, text } = drawFile(below);
  const bytes = encode(below, text);
  const cut = below(bytes.length);
  const result = await outcome([bytes.subarray(0, cut), bytes.subarray(cut)], options);
  assert.deepEqual(
    result.values ?? result.message,
    values,
    `${JSON.stringify(text)}: ${result.message}`,
  );
}

function mutate(below, valid) {
  let text = valid;
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(text.length + 1);
    text = text.slice(0, at) + pick(below, ['', pick(below, SCRAPS)]) + text.slice(at + below(3));
  }
  return text;
}

export async function mutatedFile(below) {
  const { options, text: valid } = drawFile(below);
  const text = mutate(below, valid);
  const bytes = encode(below, text);
  const damaged = below(8) === 0;
  if (damaged) bytes[below(bytes.length)] = below(256);
  const { values, lines } = await outcome([bytes], options);
  if (!values || damaged) return;

  // No value is made up: its digits stand on its line, or on the rest of a row that begins there.
  const textLines = text.split(/\r\n?|\n/);
  values.forEach((value, index) => {
    const row = textLines
      .slice(lines[index] - 1, Math.max(lines[index], (lines[index + 1] ?? Infinity) - 1))
      .join('');
    assert.ok(
      row.replace(/\D/g, '').includes(String(value).replace('-', '')),
      `${value} in ${JSON.stringify(text)}`,
    );
  });
  checkNoRowDropped(text, lines, options);
}

/** A line that is only a number has been read, unless quotes may enclose it. */
function checkNoRowDropped(text, lines, options) {
  const textLines = text.split(/\r\n?|\n/);
  if (text.includes('"')) return;
  // Above a header that is named, a number outside its column is part of the title.
  const header =
    options?.column === 'amount' ? textLines.findIndex((line) => /amount/i.test(line)) : -1;
  textLines.forEach((line, index) => {
    if (index < header) return;
    assert.ok(
      !/^\s*(?:[$€£]|EUR |USD )?-?\d+(?:\.\d+)?\s*$/.test(line) || lines.includes(index + 1),
      `line ${index + 1} of ${JSON.stringify(text)}`,
    );
  });
}

const LOCALES = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'sv-SE', 'pt-BR', 'en-IN', 'nl-NL', 'pl-PL'];

/** Amounts as the runtime's own formatter writes them for some country, in some layout. */
export function drawExport(below) {
  const places = pick(below, [0, 2, 2, 2, 3]);
  const money = {
    style: 'currency',
    currency: pick(below, ['USD', 'EUR', 'GBP', 'CHF', 'INR']),
    currencyDisplay: pick(below, ['narrowSymbol', 'code']),
    currencySign: pick(below, ['standard', 'accounting']),
  };
  const format = new Intl.NumberFormat(pick(below, LOCALES), {
    ...pick(below, [{}, money]),
    useGrouping: below(4) > 0,
    minimumFractionDigits: pick(below, [0, places, places]),
    maximumFractionDigits: places,
  });
  const units = Array.from(
    { length: 1 + anySize(below, 3) },
    () => below(10 ** (1 + below(9))) * pick(below, [1, 1, 1, -1]) + 0,
  );
  const plainSpaces = below(2);
  const cells = units.map((value) =>
    format.format(value / 10 ** places).replace(/\s/g, (space) => (plainSpaces ? ' ' : space)),
  );
  const table = (delimiter) => {
    const field = (cell) => (cell.includes(delimiter) ? `"${cell}"` : cell);
    return [
      `Item${delimiter}Amount`,
      ...cells.map((cell) => `item${delimiter}${field(cell)}`),
    ].join('\n');
  };
  const [text, isTable] = pick(below, [
    () => [cells.join('\n')],
    () => [['Amount', ...cells].join('\n')],
    () => [table(pick(below, [',', ';', '\t'])), true],
  ])();
  const mark = format.resolvedOptions().locale.match(/en|CH/) ? '.' : ',';
  // These read as the integers that they would be without decimals, unless a mark is given.
  const readsOtherwise =
    (mark === ',' && cells.some((cell) => /^\D*[1-9]\d{0,2},\d{3}\D*$/.test(cell))) ||
    (!isTable && cells.some((cell) => /\d \d|\d,\d/.test(cell)));
  return { text, units, places, mark, readsOtherwise };
}

const inThousandths = ({ values, scale }) =>
  Array.from(values, (value) => BigInt(value) * 10n ** BigInt(3 - scale));

/** With its decimal mark given, an export is read rightly. Without, it is that or refused. */
export async function exportedAmounts(below) {
  const { text, units, places, mark, readsOtherwise } = drawExport(below);
  const expected = inThousandths({ values: units, scale: places });
  const chunks = [Buffer.from(text)];
  const given = await readInput(chunks, { decimals: true, decimalMark: mark }).catch(
    (error) => error,
  );
  assert.deepEqual(
    given.message ?? inThousandths(given),
    expected,
    `${JSON.stringify(text)}: ${given.message}`,
  );
  const guessed = await readInput(chunks, { decimals: true }).catch((error) => error);
  if (guessed.message) {
    assert.match(
      guessed.message,
      /--decimal-mark|quotes/,
      `${JSON.stringify(text)}: ${guessed.message}`,
    );
  } else if (
    !readsOtherwise ||
    (guessed.scale > 0 && places < 3) ||
    (guessed.currencies.length > 0 && places < 3)
  ) {
    assert.deepEqual(inThousandths(guessed), expected, JSON.stringify(text));
  }
}

/** Damage may change an amount, but it causes no crash, and the cut into pieces changes nothing. */
export async function mutatedAmounts(below) {
  const { text, mark } = drawExport(below);
  const bytes = Buffer.from(mutate(below, text));
  const options = {
    decimals: true,
    decimalMark: pick(below, [undefined, mark]),
    skipEmpty: below(2) === 0,
  };
  const cut = below(bytes.length);
  const [whole, inPieces] = [
    await outcome([bytes], options),
    await outcome([bytes.subarray(0, cut), bytes.subarray(cut)], options),
  ];
  assert.deepEqual(inPieces.values, whole.values, JSON.stringify(String(bytes)));
  if (whole.values && !options.skipEmpty) checkNoRowDropped(String(bytes), whole.lines, options);
}
