// Semidefinite programs with one banded block, of any order.
import { fillRandom } from "@loewner/linalg/vectors";
import type { ConicProblem } from "@loewner/problem";
import { EntryList } from "@loewner/problem/toolkit";

/** Adds to entry (i, j) of Fₖ. */
type Add = (k: number, i: number, j: number, value: number) => void;

/** Writes the entries of a block of order n, and returns c. `random` lies in (−1, 1). */
type Kind = (n: number, add: Add, random: () => number) => number[];

function forBand(n: number, width: number, visit: (i: number, j: number) => void): void {
  for (let j = 0; j < n; j++) for (let i = j; i < Math.min(n, j + width + 1); i++) visit(i, j);
}

/** The relaxation of the maximum cut of a band graph with random weights. */
const maximumCut =
  (width: number): Kind =>
  (n, add, random) => {
    forBand(n, width, (i, j) => (i === j ? add(i + 1, i, i, 1) : add(0, i, j, random())));
    return new Array<number>(n).fill(1);
  };

/** Ten matrices that fill the band, around a strictly feasible pair: S = I at x = 0, and Y = I. */
const fewVariables: Kind = (n, add, random) => {
  const c = new Array<number>(10).fill(0);
  forBand(n, 3, (i, j) => {
    if (i === j) add(0, i, i, -1);
    for (let k = 0; k < c.length; k++) {
      const value = random();
      add(k + 1, i, j, value);
      if (i === j) c[k] += value / n;
    }
  });
  return c;
};

/** The least largest eigenvalue of a band matrix whose first off-diagonal is free. */
const largestEigenvalue: Kind = (n, add, random) => {
  forBand(n, 4, (i, j) => {
    if (i === j) add(1, i, i, 1);
    if (i === j + 1) add(i + 1, i, j, 1);
    else add(0, i, j, random());
  });
  return Array.from({ length: n }, (_, k) => (k === 0 ? 1 : 0));
};

/** A Lyapunov inequality −(Aᵀ P + P A) ⪰ I with a diagonal P of least trace, for a stable chain. */
const lyapunov: Kind = (n, add, random) => {
  for (let i = 0; i < n; i++) {
    add(0, i, i, 1);
    add(i + 1, i, i, 2 * (4.5 + random() / 2));
    for (let j = Math.max(0, i - 2); j < Math.min(n, i + 3); j++) {
      if (j !== i) add(i + 1, i, j, random());
    }
  }
  return new Array<number>(n).fill(1);
};

const KINDS: Readonly<Record<string, Kind>> = {
  "cut-5": maximumCut(5),
  "cut-15": maximumCut(15),
  "few-variables": fewVariables,
  eigenvalue: largestEigenvalue,
  lyapunov,
};

export const BANDED_KINDS = Object.keys(KINDS);

export function bandedProblem(kind: string, order: number): ConicProblem {
  const list = new EntryList();
  const numbers = new Float64Array(64 * order);
  fillRandom(numbers, 1);
  let drawn = 0;
  const add: Add = (k, i, j, value) => list.add(k, 0, i, j, value);
  const objective = Float64Array.from(KINDS[kind](order, add, () => numbers[drawn++]));
  const blocks = [{ cone: "semidefinite", size: order }] as const;
  return { kind: "conic", objective, blocks, entries: list.toEntries() };
}
