// Runs the sections of the benchmark, and prints their tables.
// usage: npm run bench [-- SECTION...]

import { cpus } from 'node:os';

const SECTIONS = [
  'auto',
  'shapes',
  'small',
  'trees',
  'subsets',
  'totals',
  'questions',
  'counts',
  'reach',
  'heuristics',
  'neighbours',
  'memory',
  'startup',
  'pool',
  'command',
  'plot',
];

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !SECTIONS.includes(name));
if (unknown) {
  console.error(`There is no section ${unknown}. Choose from: ${SECTIONS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of chosen.length > 0 ? chosen : SECTIONS) {
  const { default: section } = await import(`./sections/${name}.js`);
  await section();
}
