// Prints results as Markdown, the form in which the docs hold them.

function format(value) {
  if (typeof value !== 'number') return value ?? '';
  // A whole number is a count, and is given in full.
  const shown = Number.isInteger(value) ? value : Number(value.toPrecision(3));
  return shown.toLocaleString('en-US', { maximumFractionDigits: 6 });
}

/** The keys of the first row are the headings. */
export function printTable(title, rows) {
  const headings = Object.keys(rows[0]);
  const lines = [headings, ...rows.map((row) => headings.map((heading) => format(row[heading])))];
  const widths = headings.map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  console.log(`\n## ${title}\n`);
  for (const line of lines) {
    console.log(`| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  }
}

function printGoal(name, value, relation, bound, met) {
  console.log(`- ${name}: ${format(value)} (goal: ${relation} ${bound}${met ? '' : ', MISSED'})`);
}

export const atLeast = (name, value, bound) =>
  printGoal(name, value, 'at least', bound, value >= bound);
export const atMost = (name, value, bound) =>
  printGoal(name, value, 'at most', bound, value <= bound);
