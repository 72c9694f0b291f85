// The error for a file that cannot be read, and how a message quotes the file.

const LONGEST_QUOTE = 40;

export class InputError extends Error {
  /** The names in the header, where a choice among them would help. */
  readonly columns: string[] | undefined;

  constructor(line: number, cause: string, columns?: string[]) {
    super(`line ${line}: ${cause}`);
    this.columns = columns;
  }
}

export function quote(text: string, longest = LONGEST_QUOTE): string {
  return `"${text.length > longest ? `${text.slice(0, longest)}…` : text}"`;
}
