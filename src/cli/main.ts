// The command. It installs no signal handler, so Ctrl-C ends it at once, even in the middle of a solve.

import { createReadStream, readFileSync, statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { answer } from './answer.js';
import { parseCommand } from './arguments.js';
import { describeFailure, printable } from './errors.js';
import { HELP } from './help.js';
import { ProgressBar } from './progress-bar.js';
import { quote } from './read/errors.js';
import { readInput } from './read/index.js';
import { RowTexts } from './terminal.js';

const SUCCESS = 0;
const NO_SUBSET = 1;
const FAILURE = 2;
/** A longer delay makes a timer fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

const bar = new ProgressBar(process.stderr);

/** A search between two pieces may have drawn the bar again. */
function* clearingBar(text: Iterable<string>): Generator<string> {
  for (const piece of text) {
    bar.clear();
    yield piece;
  }
}

async function print(text: Iterable<string>): Promise<void> {
  try {
    await pipeline(clearingBar(text), process.stdout, { end: false });
  } catch (error) {
    // The reader has seen enough, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

async function* fileChunks(file: string): AsyncGenerator<Buffer> {
  try {
    const { size } = statSync(file);
    const stream = createReadStream(file);
    for await (const chunk of stream) {
      if (size > 0) bar.show('Reading', stream.bytesRead / size);
      yield chunk as Buffer;
    }
  } catch (cause) {
    throw new Error(`cannot read ${quote(file, Infinity)}: ${describeFailure(cause)}`, { cause });
  }
}

function note(text: string): void {
  bar.clear();
  process.stderr.write(`modular-subset-sum: ${text}\n`);
}

/** Returns a check for synchronous work, which no timer can interrupt. */
function limitTime(seconds: number): () => void {
  const end = performance.now() + 1000 * seconds;
  const message = `stopped at the --timeout of ${seconds} s`;
  return () => {
    if (performance.now() > end) throw new Error(message);
  };
}

/** Input that is slow to come, or never does, counts against the time too. */
async function within<T>(seconds: number, check: () => void, work: Promise<T>): Promise<T> {
  const timer = setTimeout(
    () => {
      try {
        check();
      } catch (error) {
        note(describeFailure(error));
        process.exit(FAILURE);
      }
    },
    Math.min(1000 * seconds + 10, LONGEST_TIMER),
  );
  try {
    return await work;
  } finally {
    clearTimeout(timer);
  }
}

function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function main(): Promise<number> {
  const request = parseCommand(process.argv.slice(2));
  if (typeof request === 'string') {
    await print([request === 'help' ? HELP : `${version()}\n`]);
    return SUCCESS;
  }
  const chunks = request.file === undefined ? process.stdin : fileChunks(request.file);
  const { format, reading, seconds } = request;
  const rows =
    process.stdout.isTTY && format === 'text' && reading.keepLines ? new RowTexts() : undefined;
  const checkTime = limitTime(seconds);
  const input = await within(
    seconds,
    checkTime,
    readInput(chunks, { ...reading, onText: rows?.keep }),
  );
  for (const each of input.notes) note(printable(each));
  const skipped = input.skippedRows;
  if (skipped > 0) {
    note(`skipped ${skipped} ${skipped > 1 ? 'rows' : 'row'} with no value in the column`);
  }
  if (input.values.length === 0) note('the input has no values');
  const onProgress = (fraction: number): void => {
    checkTime();
    bar.show('Solving', fraction);
  };
  return (await answer(request, input, { format, rows }, { print, onProgress }))
    ? SUCCESS
    : NO_SUBSET;
}

// A failed write is handled where it is awaited.
process.stdout.on('error', () => undefined);
process.stderr.on('error', () => undefined);
try {
  process.exitCode = await main();
} catch (error) {
  note(describeFailure(error));
  process.exitCode = FAILURE;
}
