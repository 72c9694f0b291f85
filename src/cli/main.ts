// The command. It installs no signal handler, so Ctrl-C ends it at once, even in the middle of a solve.

import { constants, createReadStream, fstatSync, openSync, readFileSync, statSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { isatty, ReadStream } from 'node:tty';
import { getHeapStatistics } from 'node:v8';
import { quote } from '../reader/errors.js';
import { readInput } from '../reader/index.js';
import { answer } from './answer.js';
import { parseCommand } from './arguments.js';
import { describeFailure, inFlags, printable } from './errors.js';
import { HELP } from './help.js';
import { ProgressBar } from './progress-bar.js';
import { RowTexts } from './terminal.js';

const SUCCESS = 0;
const NO_SUBSET = 1;
const FAILURE = 2;
/** A longer delay makes a timer fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** Milliseconds after the timeout in which a list of matches can still be closed. */
const GRACE = 250;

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

/** A read from a pipe or a terminal may never return, and a thread that waits in one would outlast `exit`. */
function openFile(file: string): Readable {
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  if (fstatSync(descriptor).isFIFO()) return new Socket({ fd: descriptor, writable: false });
  return isatty(descriptor) ? new ReadStream(descriptor) : createReadStream('', { fd: descriptor });
}

async function* fileChunks(file: string): AsyncGenerator<Buffer> {
  try {
    const { size } = statSync(file);
    let bytes = 0;
    for await (const chunk of openFile(file) as AsyncIterable<Buffer>) {
      if (size > 0) bar.show('Reading', (bytes += chunk.length) / size);
      yield chunk;
    }
  } catch (cause) {
    throw new Error(`cannot read ${quote(file, Infinity)}: ${describeFailure(cause)}`, { cause });
  }
}

function note(text: string): void {
  bar.clear();
  process.stderr.write(`modular-subset-sum: ${text}\n`);
}

/**
 * A timer ends the command while it waits to read or to write. Returns a check for synchronous work,
 * which no timer can interrupt.
 */
function limitTime(seconds: number): () => void {
  const end = performance.now() + 1000 * seconds;
  const message = `stopped at the --timeout of ${seconds} s`;
  const stop = (): void => {
    if (process.exitCode === undefined) note(message);
    process.exit(process.exitCode ?? FAILURE);
  };
  if (1000 * seconds + GRACE < LONGEST_TIMER) setTimeout(stop, 1000 * seconds + GRACE).unref();
  return () => {
    if (performance.now() > end) throw new Error(message);
  };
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
  const heapBytes = getHeapStatistics().heap_size_limit;
  const onText = (piece: string): void => {
    checkTime();
    rows?.keep(piece);
  };
  const input = await readInput(chunks, { ...reading, heapBytes, onText });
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
  return (await answer(request, input, { format, rows }, { print, note, onProgress }))
    ? SUCCESS
    : NO_SUBSET;
}

// A failed write is handled where it is awaited.
process.stdout.on('error', () => undefined);
process.stderr.on('error', () => undefined);
try {
  process.exitCode = await main();
} catch (error) {
  note(inFlags(describeFailure(error)));
  process.exitCode = FAILURE;
}
