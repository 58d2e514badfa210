import type { Plan } from "./plan.ts";

/** The term scale · ⟨Fᵢ, U Fⱼ V⟩ of block b. */
export interface CongruenceTerm {
  readonly b: number;
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly scale: number;
}

/**
 * Adds, by variable, the size of the products that are summed in ⟨Fᵢ, U Fᵢ V⟩: that sum with U and V
 * cut to their diagonals. Members that are squares are left out, since they cancel far less.
 */
export function addTermSizes(
  plan: Plan,
  { b, u, v, scale }: CongruenceTerm,
  out: Float64Array,
): void {
  const { entryStart, row, column, weight } = plan;
  const step = plan.size[b] + 1;
  const end = plan.bySquares[b] ? plan.pairsStart[b] : plan.memberStart[b + 1];
  for (let j = plan.memberStart[b]; j < end; j++) {
    let sum = 0;
    for (let e = entryStart[j]; e < entryStart[j + 1]; e++) {
      const [p, q] = [row[e] * step, column[e] * step];
      sum += (p === q ? 2 : 1) * weight[e] ** 2 * (Math.abs(u[p] * v[q]) + Math.abs(u[q] * v[p]));
    }
    out[plan.variable[j]] += Math.abs(scale) * sum;
  }
}
