/** Limits on the greatest ν of Q v = ν K v, as matrix inequalities on the subspace of the critical modes. */
import { type CholeskySystem, choleskySolver, type SparseMatrix } from "@loewner/linalg";
import { maxAbs } from "@loewner/linalg/vectors";
import { factorAbove, greatestModes, type Mode, shifted } from "../../analysis/pencil.ts";
import type { Body } from "../analysis/body.ts";
import { AnalysisFailure } from "../analysis/equations.ts";
import { pack } from "../step/packed.ts";
import { type Response, scalarResponse } from "../step/response.ts";

/** The first modes are coupled in one matrix, since they may meet. The others are watched singly. */
const COUPLED = 4;
const WATCHED = 8;
/** An eigenvalue below this share of ‖Q‖ / ‖K‖ is rounding error. */
const NEGLIGIBLE = 1e-9;
/** Below this share of the greatest density, an element's mass and stress fade out. */
const FADING = 0.1;

/**
 * A factor that takes mass and stress from near-void elements faster than the penalty takes their
 * stiffness, so that they have no modes of their own (Du and Olhoff, 2007). And its derivative.
 */
export function fading(rho: number, high: number): [factor: number, slope: number] {
  const t = rho / (FADING * high);
  return t >= 1 ? [1, 0] : [t ** 5 * (6 - 5 * t), (30 * t ** 4 * (1 - t)) / (FADING * high)];
}

/** For each pair of modes u and v, the derivative of uᵀQv by each density. */
export type PairSlopes = (
  pairs: readonly (readonly [Float64Array, Float64Array])[],
) => Float64Array[];

export class Spectrum {
  readonly #body: Body;
  readonly #system: CholeskySystem;

  constructor(body: Body) {
    this.#body = body;
    this.#system = choleskySolver({ kernels: body.kernels }).analyse(body.K);
  }

  /** The modes of the greatest ν. `guess` is near the first ν, or 0 if that is unknown. */
  modes(Q: SparseMatrix, guess: number): Mode[] {
    const { K, kernels } = this.#body;
    const count = Math.min(WATCHED, K.rows);
    const pencil = { K, Q };
    const scale = maxAbs(Q.values) / maxAbs(K.values);
    const isAbove =
      guess > 0 && this.#system.factor(shifted(pencil, 1.2 * guess)).status === "factored";
    const sigma =
      isAbove ||
      (scale > 0 && factorAbove(pencil, this.#system, guess || scale, NEGLIGIBLE * scale));
    if (!sigma) return Array(count).fill({ nu: 0, vector: new Float64Array(K.rows) });
    const modes = sigma === Infinity ? [] : greatestModes(pencil, this.#system, count, kernels);
    if (modes.length < count) throw new AnalysisFailure("the lowest modes were not found");
    return modes;
  }

  /** Each must stay below the limit on ν. */
  responses(modes: readonly Mode[], slopesOf: PairSlopes): Response[] {
    const { table, stiffnessSlopes } = this.#body;
    const order = Math.min(COUPLED, modes.length);
    const rows = modes.map((mode, i) => (i < order ? modes.slice(0, i + 1) : [mode]));
    const slopes = slopesOf(
      rows.flatMap((row, i) => row.map(({ vector }) => [modes[i].vector, vector] as const)),
    );
    let pair = 0;
    const gradients = rows.map((row, i) =>
      table
        .energies(
          modes[i].vector,
          row.map(({ vector }) => vector),
        )
        .map((energies, k) => {
          const nu = (modes[i].nu + row[k].nu) / 2;
          const packing = k === row.length - 1 ? 1 : Math.SQRT2;
          return slopes[pair++].map(
            (slope, e) => packing * (slope - nu * stiffnessSlopes[e] * energies[e]),
          );
        }),
    );
    const coupled = {
      order,
      value: modes[0].nu,
      matrix: pack(order, (i, k) => (i === k ? modes[i].nu : 0)),
      gradients: gradients.slice(0, order).flat(),
    };
    return [
      coupled,
      ...modes.slice(order).map(({ nu }, i) => scalarResponse(nu, gradients[order + i][0])),
    ];
  }
}
