import type { Response } from "./analysis.ts";
import type { Iterate } from "./iterate.ts";
import { judge } from "./model.ts";

/** What an analysis and the dual bound say of an iterate's tensors. */
export interface Certificate {
  /** For each of the caller's load cases. */
  readonly responses: readonly Response[];
  readonly volume: number;
  readonly objective: number;
  readonly lowerBound: number;
  readonly gap: number;
  readonly violation: number;
}

/** The gap and the violation allow for the error of the analysis. */
export function certificateOf(
  { model, point, volume }: Pick<Iterate, "model" | "point" | "volume">,
  responses: readonly Response[],
  lowerBound: number,
): Certificate {
  const active = model.active.map((l) => responses[l]);
  const found = active.map(({ compliance }) => compliance);
  const cautious = active.map(({ compliance, error }) => compliance * (1 + error));
  const { objective } = judge(model, found, volume);
  let { objective: highest, violation } = judge(model, cautious, volume);
  for (let i = 0; i < model.shares.length; i++) {
    const amount = model.layup.trace(point.matrices, i * model.layup.entries);
    violation = Math.max(violation, amount - 1, model.lower - amount);
  }
  const gap = Math.abs(1 - lowerBound / highest);
  return { responses, volume, objective, lowerBound, gap, violation };
}
