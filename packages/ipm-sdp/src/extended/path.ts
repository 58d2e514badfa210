import type { Kernels } from "@loewner/linalg";
import { addTo, axpy, dot, narrow, ONE, type Wide, widen, zeros } from "./arithmetic.ts";
import { addSymmetrised, inverseOfRoot, product, root, transpose } from "./matrices.ts";
import type { Program, WidePoint } from "./program.ts";
import type { Solve } from "./system.ts";

type Side = "slack" | "dual";
type Roots = Record<Side, Wide[]>;

/** What a Newton step aims at. */
export interface Aim {
  readonly μ: number;
  /** The share of the residuals to remove. */
  readonly share: number;
  /** The step whose second-order term to allow for. */
  readonly predictor?: WidePoint;
}

/** A point inside the cones, with the factors that its Newton steps need. */
export class InteriorPoint {
  readonly point: WidePoint;
  /** S⁻¹ of each block. */
  readonly inverse: readonly Wide[];
  readonly #program: Program;
  readonly #kernels: Kernels;
  /** U⁻¹ of each block, where Uᵀ U is S or Y. It is 1 for an equality. */
  readonly #inverseRoots: Roots;

  private constructor(program: Program, point: WidePoint, roots: Roots, kernels: Kernels) {
    const { blocks } = program;
    const invert = (u: Wide, b: number): Wide => inverseOfRoot(blocks[b].order, u);
    this.point = point;
    this.#program = program;
    this.#kernels = kernels;
    this.#inverseRoots = { slack: roots.slack.map(invert), dual: roots.dual.map(invert) };
    this.inverse = blocks.map(({ order }, b) => {
      const w = transpose(order, this.#inverseRoots.slack[b]);
      return product(order, w, w, kernels);
    });
  }

  /** Nothing, if the point is not strictly inside. */
  static at(program: Program, point: WidePoint, kernels: Kernels): InteriorPoint | undefined {
    const roots: Roots = { slack: [], dual: [] };
    for (const side of ["slack", "dual"] as const) {
      for (const [b, { order }] of program.blocks.entries()) {
        const u = b < program.equalities ? ONE : root(order, point[side][b], kernels);
        if (!u) return undefined;
        roots[side].push(u);
      }
    }
    return new InteriorPoint(program, point, roots, kernels);
  }

  /** The HKM step: ΔS = A Δx + R, A*(Y + ΔY) = c, ΔY + sym(Y ΔS S⁻¹) = μ S⁻¹ − Y. */
  step(solve: Solve, aim: Aim): WidePoint {
    const { problem, blocks, equalities } = this.#program;
    const { x, slack, dual } = this.point;
    const rhs = zeros(x.length / 2);
    const [dSlack, dDual] = [slack.map(zerosLike), dual.map(zerosLike)];
    const excess = widen(problem.objective.map((c) => -c));
    const dEqualities = zeros(equalities);
    for (const [b, block] of blocks.entries()) {
      const residual = slack[b].map((entry) => -entry);
      block.add(x, 1, residual);
      block.adjoint(dual[b], excess);
      if (b < equalities) {
        axpy(-aim.share, residual, dEqualities, 1, 0, b);
        continue;
      }
      axpy(aim.share, residual, dSlack[b]);
      axpy(aim.μ, this.inverse[b], dDual[b]);
      axpy(-1, dual[b], dDual[b]);
      const { predictor } = aim;
      if (predictor) this.#subtract(b, predictor.dual[b], predictor.slack[b], dDual[b]);
      this.#subtract(b, dual[b], dSlack[b], dDual[b]);
      block.adjoint(dDual[b], rhs);
    }
    axpy(aim.share, excess, rhs);
    solve(rhs, dEqualities);
    for (const [b, block] of blocks.entries()) {
      if (b < equalities) {
        axpy(1, dEqualities, dDual[b], 1, b);
        continue;
      }
      const change = zerosLike(slack[b]);
      block.add(rhs, 0, change);
      axpy(1, change, dSlack[b]);
      this.#subtract(b, dual[b], change, dDual[b]);
    }
    return { x: rhs, slack: dSlack, dual: dDual };
  }

  /** How far the point can go along a step before it leaves its cones. */
  reach(step: WidePoint): number {
    return Math.min(this.#reach("slack", step), this.#reach("dual", step));
  }

  #reach(side: Side, step: WidePoint): number {
    const { blocks, equalities } = this.#program;
    const kernels = this.#kernels;
    let least = 0;
    for (let b = equalities; b < blocks.length; b++) {
      const [n, w] = [blocks[b].order, this.#inverseRoots[side][b]];
      const scaled = narrow(product(n, w, product(n, step[side][b], w, kernels), kernels));
      const values = n > 1 ? new Float64Array(n) : scaled;
      if (n > 1) kernels.symmetricEigen(n, scaled, n, values, false);
      least = Math.min(least, values[0]);
    }
    return 1 / Math.abs(least);
  }

  /** out ← out − sym(A D S⁻¹), for symmetric A and D. */
  #subtract(b: number, a: Wide, d: Wide, out: Wide): void {
    const [n, kernels] = [this.#program.blocks[b].order, this.#kernels];
    addSymmetrised(n, -1, product(n, a, product(n, d, this.inverse[b], kernels), kernels), out);
  }
}

const zerosLike = (values: Wide): Wide => new Float64Array(values.length);

/** The point that a step of length α leads to. */
export function moved(point: WidePoint, step: WidePoint, α: number): WidePoint {
  const sum = (from: Wide, change: Wide): Wide => {
    const to = from.slice();
    axpy(α, change, to);
    return to;
  };
  return {
    x: sum(point.x, step.x),
    slack: point.slack.map((s, b) => sum(s, step.slack[b])),
    dual: point.dual.map((y, b) => sum(y, step.dual[b])),
  };
}

/** The average complementarity. */
export function averageGap({ blocks, equalities }: Program, { slack, dual }: WidePoint): number {
  const degree = blocks.reduce((sum, { order }) => sum + order, -equalities);
  return slack.reduce((sum, s, b) => sum + dot(s, dual[b]), 0) / Math.max(1, degree);
}

/** Adds `amount(entry)` to each diagonal entry of S and Y. */
export function shift(program: Program, point: WidePoint, amount: (entry: number) => number): void {
  const { blocks, equalities } = program;
  for (let b = equalities; b < blocks.length; b++) {
    for (const a of [point.slack[b], point.dual[b]]) {
      for (let p = 0, n = blocks[b].order; p < n * n; p += n + 1) addTo(a, p, amount(a[2 * p]), 0);
    }
  }
}
