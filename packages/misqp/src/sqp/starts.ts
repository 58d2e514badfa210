import { ConvexSolver } from "../qp/convex.ts";
import { QuadraticRelaxation } from "../qp/relaxation.ts";
import { excess, rowTimes } from "../rows.ts";
import { Tree } from "../tree/tree.ts";
import type { Work } from "../work.ts";
import type { Run } from "./run.ts";
import { admit, type Space, typicalSize } from "./space.ts";

/** Seeded numbers in [0, 1), by Marsaglia's (2003) xorshift. */
export function randomNumbers(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** A range is cut to this many times a variable's size on each side before it is sampled. */
const WIDEST_SAMPLE = 1000;
const OPEN_SAMPLE = 10;

/**
 * z with about the given `share` of its variables drawn afresh: evenly, or with every order of
 * magnitude as likely as the next.
 */
export function scatter(
  space: Space,
  z: Float64Array,
  share: number,
  spread: "even" | "logarithmic",
  random: () => number,
): Float64Array {
  const drawn = z.map((value, j) => {
    if (random() >= share) return value;
    const size = Math.max(1, Math.abs(value));
    const wide = space.upper[j] - space.lower[j] > WIDEST_SAMPLE * size;
    const reach = size * (spread === "logarithmic" ? WIDEST_SAMPLE : wide ? OPEN_SAMPLE : Infinity);
    const margin = space.isInteger[j] / 2;
    const lower = Math.max(space.lower[j], value - reach) - margin;
    const upper = Math.min(space.upper[j], value + reach) + margin;
    if (spread === "even" || upper - lower <= 2) return lower + random() * (upper - lower);
    return Math.sinh(Math.asinh(lower) + random() * (Math.asinh(upper) - Math.asinh(lower)));
  });
  return admit(space, drawn);
}

/**
 * A point near z that satisfies the linear constraints, found without any evaluation; z itself if
 * the node limit comes first; undefined if there is provably none. Rows with a catalogue variable
 * are not linear in z, and are left to the descent.
 */
export function* ontoLinear(run: Run, z: Float64Array): Work<Float64Array | undefined> {
  const { space, settings } = run;
  const kept = [...space.linear.keys()].filter((i) =>
    space.linear[i].index.every((j) => !space.catalogues[j]),
  );
  const rows = kept.map((i) => space.linear[i]);
  const floor = kept.map((i) => space.floor[space.evaluated + i]);
  const ceiling = kept.map((i) => space.ceiling[space.evaluated + i]);
  if (rows.every((row, i) => excess(rowTimes(row, z), floor[i], ceiling[i]) === 0)) return z;
  const weights = z.map((_, j) => Math.max(typicalSize(space, z, j), 1e-3) ** -2);
  const program = {
    hessian: Array.from(weights, (w, j) => ({
      index: Int32Array.of(j),
      value: Float64Array.of(w),
    })),
    gradient: z.map((value, j) => -weights[j] * value),
    rows,
    lower: Float64Array.from([...space.lower, ...floor]),
    upper: Float64Array.from([...space.upper, ...ceiling]),
    penalty: new Float64Array(rows.length).fill(Infinity),
  };
  const relaxation = new QuadraticRelaxation(
    program,
    new ConvexSolver(program, settings.qpTolerance),
    {
      integers: Int32Array.from(space.integers),
      offset: z.reduce((sum, value, j) => sum + 0.5 * weights[j] * value * value, 0),
      tolerance: settings.tolerance,
      warmStarts: settings.warmStarts,
    },
  );
  const { branching, selection } = settings;
  const tree = new Tree(relaxation, {
    branching,
    selection,
    rounding: true,
    relativeGap: 0.5,
    absoluteGap: 1e-9,
  });
  for (const nodes of tree.search()) {
    yield;
    if ((nodes ?? 0) >= settings.subproblemNodes) break;
  }
  run.nodes += tree.nodes;
  if (tree.incumbent) return admit(space, tree.incumbent);
  return tree.bound === Infinity ? undefined : z;
}
