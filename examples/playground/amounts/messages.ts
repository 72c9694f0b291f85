// What passes between the page and its worker.

export interface Request {
  text: string;
  total: string;
  tolerance: string;
  mostRows: string;
  /** The fields that say how to read, by the command's names for them. Empty ones are left out. */
  reading: Map<string, string>;
  /** Positions among the amounts. */
  leftOut: Set<number>;
}

export interface Row {
  /** Its position among the amounts. */
  index: number;
  line: number;
  text: string;
  amount: string;
}

export interface Choice {
  rows: Row[];
  total: string;
  /** For a total that is only near. */
  side?: 'below' | 'above';
}

export interface Result {
  total: string;
  amounts: number;
  skippedRows: number;
  notes: string[];
  columns: string[];
  /** All of them, unless they are too many to show. */
  rows: Row[] | undefined;
  /** The smallest matches, or else the nearest totals. */
  choices: Choice[];
  /** Absent while it is being worked out, or if it is out of reach. */
  count?: bigint;
}

export type Reply = { kind: 'partial' | 'done'; result: Result };
