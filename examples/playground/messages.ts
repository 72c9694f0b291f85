// What passes between the page and its worker.

import type { Options } from 'modular-subset-sum';

/** The fields as typed. The worker parses them, so a long paste cannot freeze the page. */
export interface Problem {
  numbers: string;
  modulus: string;
  algorithm: Options['algorithm'];
}

export interface Request {
  problem: Problem;
  wantSums: boolean;
  /** Empty for none. */
  target: string;
}

export interface Sums {
  modulus: number;
  size: number;
  words: Uint32Array;
  /** Residues in one cell of the picture. */
  cellWidth: number;
  /** For each cell, the share of its residues that are reachable. */
  shares: Float32Array;
  milliseconds: number;
}

export interface Answer {
  target: number;
  values: bigint[] | null;
  total: bigint;
  milliseconds: number;
}

export type Reply = {
  kind: 'done';
  /** How many were read, and what the reader has to say of them. */
  numbers: number;
  notes: string[];
  sums?: Sums;
  answer?: Answer;
};
