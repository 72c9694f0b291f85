// Messages for a terminal. Whatever comes from a file or an argument is shown as plain text.

import { getSystemErrorMap } from 'node:util';

/** Control characters, invisible ones such as direction marks, and line separators. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}

/** One line, safe to print. */
export function describeFailure(error: unknown): string {
  const { errno = 0, message = String(error) } = error as Partial<NodeJS.ErrnoException>;
  return printable(getSystemErrorMap().get(errno)?.[1] ?? message);
}

/** The library's refusals name its options. Here they are flags. */
export function inFlags(message: string): string {
  if (!/^the \w+|^a subset|^a match/.test(message)) return message;
  return message
    .replace(/an effort of \d+|more effort/g, 'more time, which --timeout gives')
    .replace(/a maxMemory of (\d+ MiB)/g, '$1 of memory, which is more than the command takes')
    .replace('maxSize', '--max-size');
}
