import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { AlgebraicProblem } from "@loewner/model";
import { type ConicProblem, dualProblem, schurOrders } from "@loewner/problem";
import { writeCbf } from "./cbf/write.ts";
import type { ConicFile } from "./conic-file.ts";
import { writeSedumiDual } from "./mat/sedumi.ts";
import { asConicFile, convertToNl } from "./nl/convert.ts";
import type { FileProblem } from "./read-problem.ts";
import { writeSdpa } from "./sdpa/write.ts";

const TARGETS = ["sdpa", "sdpa-dense", "cbf", "sedumi", "nl"] as const;

/** The format to write, and in which form. */
export interface ConvertOptions {
  readonly to: (typeof TARGETS)[number];
  /**
   * Whether to write the problem or its dual. By default it is the problem, unless the target
   * format would give that over 1,000 unknowns and the dual less than half as many.
   */
  readonly form?: "auto" | "primal" | "dual";
}

/** A converted problem, with notes on what had to change. */
export interface Conversion {
  readonly content: string | Uint8Array;
  /** Whether the new file's optimum is the negative of the old one's. */
  readonly negated: boolean;
  /** How the new file differs from the old, in sentences. */
  readonly notes: readonly string[];
  /** The contents of files that belong beside the new one, by their ending. */
  readonly companions?: Readonly<Record<string, string>>;
}

const SMALL_ENOUGH = 1000;

/** SDPA's unknowns are the problem's variables; SeDuMi's are its equalities, the dual's variables. */
function prefersDual(problem: ConicProblem, to: ConvertOptions["to"]): boolean {
  if (to === "cbf" || problem.integers?.length) return false;
  const { primal, dual } = schurOrders(problem);
  const [own, other] = to === "sedumi" ? [dual, primal] : [primal, dual];
  return own > SMALL_ENOUGH && 2 * other < own;
}

function notesOn(written: ConicProblem, to: ConvertOptions["to"]): string[] {
  if (to === "cbf") return [];
  const has = (ending: string) => written.blocks.some(({ cone }) => cone.endsWith(ending));
  const notes = written.offset ? ["the objective's constant takes one more variable"] : [];
  if (to === "sedumi") return notes;
  if (has("zero")) notes.push("each equality is written as two inequalities");
  if (has("second-order")) notes.push("each second-order cone is written as a matrix inequality");
  return notes;
}

function convertConic(file: ConicFile, { to, form = "auto" }: ConvertOptions): Conversion {
  const { problem } = file;
  if (to === "sedumi" && problem.integers?.length) {
    throw new InputError("SeDuMi's format cannot hold integer variables; CBF and SDPA can");
  }
  const isDual = form === "dual" || (form === "auto" && prefersDual(problem, to));
  // SeDuMi's standard form is itself the dual of the problem that its writer is given.
  const written = isDual === (to === "sedumi") ? problem : dualProblem(problem);
  const maximizes = file.sense === "maximize";
  const negated = to !== "cbf" && isDual !== maximizes;
  const notes = notesOn(written, to);
  if (isDual) notes.unshift("the file holds the dual problem (--form primal keeps the problem)");
  if (negated) notes.push("its optimum is the negative of the original's");
  if (to === "sedumi") return { content: writeSedumiDual(written), negated, notes };
  if (to !== "cbf")
    return { content: writeSdpa(written, { dense: to !== "sdpa" }), negated, notes };
  const sense = isDual === maximizes ? "minimize" : "maximize";
  return { content: writeCbf({ ...file, problem: written, sense }), negated, notes };
}

/** Writes a problem in another format. Throws an `InputError` if that format cannot hold it. */
export function convertProblem(
  problem: FileProblem | AlgebraicProblem,
  options: ConvertOptions,
): Conversion {
  rejectUnknownKeys(options, ["to", "form"]);
  const { to, form = "auto" } = options;
  if (!TARGETS.includes(to)) {
    throw new InputError(`option "to" must be one of ${TARGETS.join(", ")}, not "${to}"`);
  }
  if (!["auto", "primal", "dual"].includes(form)) {
    throw new InputError(`option "form" must be auto, primal or dual, not "${form}"`);
  }
  if (problem.kind === "nonlinear") {
    throw new InputError(`the ${to} format cannot hold polynomial matrix inequalities`);
  }
  if (to === "nl" && form === "dual") throw new InputError("a .nl file holds no dual form");
  if (to === "nl") return convertToNl(problem);
  if (problem.kind === "conic-file") return convertConic(problem, options);
  const { file, notes } = asConicFile(problem, to);
  const conversion = convertConic(file, options);
  return { ...conversion, notes: [...notes, ...conversion.notes] };
}
