import { requireMemory } from "@loewner/problem/toolkit";
import { reciprocalPenalty } from "../penalties.ts";
import { EQUALITIES, INEQUALITIES, type Program } from "../program.ts";
import type { Settings } from "../settings.ts";
import { ConeTerm } from "./cone.ts";
import { EqualityTerm } from "./equalities.ts";
import { InequalityTerm } from "./inequalities.ts";
import { MatrixBarrierTerm } from "./matrix-barrier.ts";
import { MatrixBlock } from "./matrix-block.ts";
import { ReciprocalTerm } from "./reciprocal.ts";
import { SpectralTerm } from "./spectral.ts";
import type { Fields, Term } from "./term.ts";

/** The fields, and the arrays of the same size that the terms keep. */
const ARRAYS = 14;

const fieldsFrom = (array: (name: keyof Fields) => Float64Array): Fields => ({
  slack: array("slack"),
  trial: array("trial"),
  multiplier: array("multiplier"),
  implied: array("implied"),
  predicted: array("predicted"),
  change: array("change"),
  image: array("image"),
});

/** One term for each block of a program, with the fields of all blocks and those of each. */
export function createTerms(program: Program, settings: Settings) {
  const { jacobian, strictRows, strictBlocks } = program;
  const { offsets, blocks } = jacobian;
  requireMemory(8 * ARRAYS * jacobian.length, "the multipliers of the penalty-barrier method");
  const fields = fieldsFrom(() => new Float64Array(jacobian.length));
  const views = blocks.map((_, b) =>
    fieldsFrom((name) => fields[name].subarray(offsets[b], offsets[b + 1])),
  );
  const work = new Float64Array(views.reduce((most, { slack }) => Math.max(most, slack.length), 0));
  const terms = views.map((view, b): Term => {
    if (b === EQUALITIES) return new EqualityTerm(view, settings.hessian === "differences");
    if (b === INEQUALITIES) return new InequalityTerm(view, settings.scalarPenalty, strictRows);
    if (blocks[b].cone === "second-order") return new ConeTerm(view, b);
    const block = new MatrixBlock(jacobian, b, view, settings.kernels, work);
    if (strictBlocks[b]) return new MatrixBarrierTerm(block);
    if (settings.matrixPenalty === reciprocalPenalty) return new ReciprocalTerm(block);
    return new SpectralTerm(block, settings.matrixPenalty);
  });
  return { fields, views, terms };
}
