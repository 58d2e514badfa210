/** The whole self-weight problem, equations 10 and 14 of Holmberg, Thore and Klarbring (2015), for any solver. */
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { NonlinearProblem } from "@loewner/problem";
import {
  checkName,
  DensityFilter,
  DensityMap,
  pack,
  packedLength,
  uniformVolume,
  unpack,
} from "@loewner/topology/simp-toolkit";
import { factorSlopes, symmetricProduct } from "./cholesky.ts";
import { SelfWeightModel } from "./model.ts";
import type { SelfWeightFormulation, SelfWeightProblem } from "./types.ts";
import { smoothMatrix, worstCase } from "./worst-case.ts";

/** A self-weight problem as callbacks with first derivatives. */
export interface SelfWeightProgram {
  /** Its first variables are those of the elements, from 0 to 1 between the bounds. */
  readonly problem: NonlinearProblem;
  /** The compliance or the volume is this times the objective. */
  readonly objectiveScale: number;
  /** The density of each element at a point. */
  densities(x: ArrayLike<number>): Float64Array;
}

/** A value, and its derivative by each variable. */
interface Row {
  value: number;
  readonly slopes: Float64Array;
}

/** The design at x: the volume and each load case's matrix, with gradients by the elements' variables. */
function analyser(model: SelfWeightModel) {
  const { body } = model;
  const { structure, bounds, held, filterRadius, stages } = body.domain;
  const { penalty, sharpness } = stages[stages.length - 1];
  const filter = filterRadius > 0 ? new DensityFilter(structure, filterRadius) : undefined;
  const map = new DensityMap({ bounds, filter, sharpness, held });
  const analyse = (x: Float64Array) => {
    body.setDesign(map.densities(x), penalty);
    const cases = model.analyse().map(({ mutuals }) => {
      const smooth = smoothMatrix(mutuals, model.axes.length);
      return { ...smooth, mutuals, gradients: map.pullBack(smooth.gradients) };
    });
    const { value, gradients } = body.volume();
    return { x, cases, volume: value, volumeSlopes: map.pullBack(gradients)[0] };
  };
  let last: ReturnType<typeof analyse> | undefined;
  const at = (x: Float64Array) => {
    if (!last?.x.every((value, e) => value === x[e])) last = analyse(x.slice(0, held.length));
    return last as ReturnType<typeof analyse>;
  };
  return { map, at };
}

/**
 * States a self-weight problem for a general nonlinear solver, at its last penalty and projection.
 * The variables are the elements', then the scaled objective z, then for each load case its σ and,
 * with `"cholesky"`, its factor L.
 */
export function selfWeightProgram(
  given: SelfWeightProblem,
  options: { readonly formulation?: SelfWeightFormulation } = {},
): SelfWeightProgram {
  rejectUnknownKeys(options, ["formulation"]);
  checkName('option "formulation"', options.formulation, ["matrix-inequality", "cholesky"]);
  if (given.blackAndWhite)
    throw new InputError("blackAndWhite takes two programs, so it does not apply");
  const isFactored = options.formulation === "cholesky";
  const model = new SelfWeightModel(given, { linearSolver: "cholesky" });
  const { domain } = model.body;
  const { map, at } = analyser(model);
  const z = domain.held.length;
  const [least, most] = [uniformVolume(domain, 0), uniformVolume(domain, 1)];
  const uniform = map.clamp(
    new Float64Array(z).fill(Math.min(0.9, (model.volumeLimit - least) / (most - least))),
  );
  const { cases } = at(uniform);
  const worst = Math.max(
    ...cases.map(({ mutuals }) => worstCase(mutuals, model.axes.length).value),
  );
  const objectiveScale = model.minimize === "volume" ? most : worst;

  let variables = z + 1;
  const blocks = cases.flatMap(({ order, freeShift }, l) =>
    [...(model.minimize === "volume" ? [] : [undefined]), model.complianceLimits[l]]
      .filter((limit) => limit !== Infinity)
      .map((limit) => {
        const sigma = freeShift ? variables++ : -1;
        const factor = variables;
        if (isFactored) variables += packedLength(order);
        return {
          l,
          order,
          limit,
          sigma,
          factor,
          identity: pack(order, (i, k) => (i === k ? 1 : 0)),
        };
      }),
  );
  const rowOf = (value: number, slopes: Float64Array, scale: number): Row => {
    const all = new Float64Array(variables);
    all.set(slopes.map((slope) => slope / scale));
    return { value: value / scale, slopes: all };
  };
  const add = (row: Row, x: Float64Array, j: number, coefficient: number) => {
    row.value += coefficient * x[j];
    row.slopes[j] += coefficient;
  };

  /** z I − H − σ J − L Lᵀ, packed; a limit has 1 in place of z. */
  function slack(
    x: Float64Array,
    { l, order, limit, sigma, factor, identity }: (typeof blocks)[number],
  ): Row[] {
    const { matrix, gradients, freeShift } = at(x).cases[l];
    const L = x.subarray(factor, factor + (isFactored ? identity.length : 0));
    const [square, slopes] = [isFactored && symmetricProduct(order, L, L), factorSlopes(order, L)];
    return gradients.map((gradient, k) => {
      const row = rowOf(matrix[k], gradient, -(limit ?? worst));
      if (limit === undefined) add(row, x, z, identity[k]);
      else row.value += identity[k];
      if (freeShift) add(row, x, sigma, -freeShift[k]);
      if (square) row.value -= square[k] / 2;
      for (const [j, slope] of slopes.entries()) row.slopes[factor + j] = -slope[k];
      return row;
    });
  }

  /** The volume's share of the greatest, and with the least volume that less z. */
  function rows(x: Float64Array): Row[] {
    const shares = [0, 1].map(() => rowOf(at(x).volume, at(x).volumeSlopes, most));
    add(shares[1], x, z, -1);
    return [...shares, ...(isFactored ? blocks.flatMap((block) => slack(x, block)) : [])];
  }

  const start = new Float64Array(variables);
  start.set([...uniform, 2]);
  if (isFactored) for (const { factor, identity } of blocks) start.set(identity, factor);
  const zeros = rows(start)
    .slice(2)
    .map(() => 0);
  const share = model.volumeLimit / most;
  const free = Array<number>(variables - z).fill(Infinity);
  const problem: NonlinearProblem = {
    kind: "nonlinear",
    variables,
    start,
    lower: [...map.lower, ...free.map((bound) => -bound)],
    upper: [...map.upper, ...free],
    objective: {
      value: (x) => x[z],
      gradient: (_, out) => void out.fill(1, z, z + 1),
      linear: true,
    },
    constraints: {
      count: 2 + zeros.length,
      lower: [model.usesAllVolume ? share : -Infinity, -Infinity, ...zeros],
      upper: [share, model.minimize === "volume" ? 0 : Infinity, ...zeros],
      values: (x) => rows(x).map(({ value }) => value),
      jacobian: (x) => rows(x).map(({ slopes }) => slopes),
    },
    matrixInequalities: (isFactored ? [] : blocks).map((block) => ({
      order: block.order,
      values: (x) =>
        unpack(
          block.order,
          slack(x, block).map(({ value }) => value),
        ),
      jacobian(x) {
        const entries = slack(x, block);
        return Array.from(x, (_, j) =>
          unpack(
            block.order,
            entries.map(({ slopes }) => slopes[j]),
          ),
        );
      },
    })),
  };
  return {
    problem,
    objectiveScale,
    densities: (x) => map.densities(Float64Array.from(x).subarray(0, z)),
  };
}
