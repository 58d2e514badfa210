import { InputError } from "@loewner/linalg/input";
import { slackAt } from "@loewner/problem/toolkit";
import fc from "fast-check";

export const bytesOf = (text) => new TextEncoder().encode(text);

/** The message of the `InputError` that a call must throw. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error("the input was accepted");
}

/** A problem as plain arrays, whatever the order of its entries: c, then −F₀, F₁, F₂, … in full. */
export function spelledOut(problem) {
  const { objective, blocks, integers = [], offset = 0 } = problem;
  const plain = (parts) => parts.map((part) => Array.from(part, (value) => value + 0));
  const unit = (k) => objective.map((_, i) => (i === k ? 1 : 0));
  return {
    objective: Array.from(objective, (value) => value + 0),
    offset,
    blocks,
    integers: [...integers],
    constant: plain(slackAt(problem, unit(-1))),
    matrices: Array.from(objective, (_, k) => plain(slackAt(problem, unit(k), 0))),
  };
}

/** Small problems with blocks of the given cones, and numbers of every size. */
export function problems(cones) {
  const number = fc.oneof(
    fc.integer({ min: -9, max: 9 }),
    fc.double({ min: -1e100, max: 1e100, noNaN: true }),
  );
  const block = fc.record({
    cone: fc.constantFrom(...cones),
    size: fc.integer({ min: 2, max: 5 }),
  });
  const entry = fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat(), number);
  return fc
    .tuple(
      fc.array(number, { minLength: 1, maxLength: 4 }),
      fc.array(block, { minLength: 1, maxLength: 3 }),
      fc.array(entry, { maxLength: 20 }),
    )
    .map(([objective, blocks, draws]) => {
      const places = new Map();
      for (const [k, b, i, j, value] of draws) {
        const { cone, size } = blocks[b % blocks.length];
        const pair = [i % size, (cone === "semidefinite" ? j : i) % size];
        const place = [k % (objective.length + 1), b % blocks.length];
        places.set(`${place} ${pair.toSorted()}`, [...place, ...pair, value]);
      }
      const [matrix, block, row, column] = [0, 1, 2, 3].map((n) =>
        Int32Array.from(places.values(), (e) => e[n]),
      );
      const value = Float64Array.from(places.values(), (e) => e[4]);
      return {
        kind: "conic",
        objective: Float64Array.from(objective),
        blocks,
        entries: { matrix, block, row, column, value },
      };
    });
}

/** Minimise t subject to [t − 2, −1; −1, t − 2] ⪰ 0 and t ≥ 0.5. */
export const SDPA =
  "1\n2\n2 -1\n1\n0 1 1 1 2\n0 1 1 2 1\n0 1 2 2 2\n0 2 1 1 0.5\n1 1 1 1 1\n1 1 2 2 1\n1 2 1 1 1\n";

/** Maximise 3 + x₀ − x₁ + 2 X₁₀ over x₀ free, x₁ ≤ 0, X ⪰ 0, with a constraint of each kind. */
export const CBF = `# a title
VER
3

OBJSENSE
MAX

PSDVAR
1
2

VAR
2 2
F 1
L- 1

INT
1
0

PSDCON
1
2

CON
5 4
L= 1
F 1
L- 1
Q 2

OBJFCOORD
1
0 1 0 1

OBJACOORD
2
0 1
1 -1

OBJBCOORD
3

FCOORD
3
0 0 0 0 1
0 0 1 1 1
2 0 1 0 4

ACOORD
3
1 0 99
2 0 1
4 1 1

BCOORD
3
0 -2
2 -7
3 5

HCOORD
1
0 0 1 0 1

DCOORD
2
0 0 0 4
0 1 1 1
`;
