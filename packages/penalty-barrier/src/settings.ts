import { defaultKernels, type Kernels, type LinearSolver } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import { type InnerSolver, lineSearchNewton } from "@loewner/newton";
import type { PreconditionerChoice } from "@loewner/newton/toolkit";
import { diagonalPreconditioner } from "@loewner/pcg";
import { checkOptions, type SolverOptions } from "@loewner/problem";
import {
  type MatrixPenalty,
  quadraticLogarithmicPenalty,
  reciprocalPenalty,
  type ScalarPenalty,
} from "./penalties.ts";

/** The options of the penalty-barrier method, beside those that every solver takes. */
export interface PenaltyMethodOptions {
  /** Default `quadraticLogarithmicPenalty`. */
  readonly scalarPenalty?: ScalarPenalty;
  /** Default `reciprocalPenalty`. */
  readonly matrixPenalty?: MatrixPenalty;
  /** Default `lineSearchNewton()`. */
  readonly innerSolver?: InnerSolver;
  /**
   * How the Newton systems are solved. `"hybrid"` runs conjugate gradients and factors when they
   * stall. The default, `"auto"`, takes that where a factorisation is dear, else `"cholesky"`.
   */
  readonly linearSolver?: "auto" | "cholesky" | "cg" | "hybrid" | LinearSolver;
  /**
   * Where conjugate gradients get their products. The default is `"implicit"`, unless the
   * preconditioner is made from more of the matrix than its diagonal.
   */
  readonly hessian?: "explicit" | "implicit" | "differences";
  /**
   * `"low-rank"` suits a linear problem whose multiplier has low rank, and is the default where such
   * a problem has far more variables than rows. Else `diagonalPreconditioner`; `null` for none.
   */
  readonly preconditioner?: PreconditionerChoice | "low-rank" | null;
  /** `"differences"` ignores the derivatives that a nonlinear problem gives. Default `"exact"`. */
  readonly derivatives?: "exact" | "differences";
  /**
   * For the bounds of a nonlinear problem's variables. With `"barrier"`, the default, no function
   * is called outside them.
   */
  readonly bounds?: "barrier" | "penalty";
  readonly kernels?: Kernels;
}

export type Settings = Required<Omit<PenaltyMethodOptions, "preconditioner">> & {
  readonly preconditioner: PreconditionerChoice | undefined;
  /** Whether the low-rank preconditioner replaces that one. */
  readonly lowRank: boolean | "auto";
  /** No strategy was chosen that the quadratic penalty and its Newton steps would ignore. */
  readonly mayBeQuadratic: boolean;
};

const CHOICES = {
  linearSolver: ["auto", "cholesky", "cg", "hybrid"],
  hessian: ["explicit", "implicit", "differences"],
  preconditioner: ["low-rank"],
  derivatives: ["exact", "differences"],
  bounds: ["barrier", "penalty"],
} as const;

const METHODS = {
  scalarPenalty: ["value", "slope", "curvature"],
  matrixPenalty: ["value", "slope", "curvature"],
  innerSolver: ["begin"],
  linearSolver: ["analyse"],
  preconditioner: ["apply"],
  kernels: ["gemm"],
} as const;

const NAMES = [...new Set([...Object.keys(CHOICES), ...Object.keys(METHODS)])];

function checkValue(name: string, value: unknown): void {
  const choices: readonly unknown[] = CHOICES[name as keyof typeof CHOICES] ?? [];
  const methods: readonly string[] = METHODS[name as keyof typeof METHODS] ?? [];
  if (value === undefined || choices.includes(value)) return;
  if (name === "preconditioner" && value === null) return;
  const has = (method: string) =>
    typeof (value as Record<string, unknown>)?.[method] === "function";
  if (methods.length > 0 && methods.every(has)) return;
  const allowed = choices.map((choice) => `"${choice}"`);
  if (methods.length > 0) allowed.push(`an object with ${methods.join(", ")}`);
  const given = typeof value === "string" ? `"${value}"` : `this ${typeof value}`;
  throw new InputError(`option "${name}" must be ${allowed.join(" or ")}, not ${given}`);
}

function checkPenalty(penalty: ScalarPenalty, name: string): void {
  const [value, slope, curvature] = [penalty.value(0), penalty.slope(0), penalty.curvature(0)];
  const isNormalised = Math.abs(value) + Math.abs(slope - 1) <= 1e-12 && curvature > 0;
  if (isNormalised && (penalty.limit ?? 1) > 0) return;
  throw new InputError(
    `option "${name}" needs value(0) = 0, slope(0) = 1, curvature(0) > 0 and limit > 0, but they ` +
      `are ${value}, ${slope}, ${curvature} and ${penalty.limit ?? Infinity}`,
  );
}

/** Checks the options and fills in the defaults. */
export function resolveSettings(
  options: PenaltyMethodOptions & SolverOptions<unknown, never>,
): Settings {
  checkOptions(options, NAMES);
  for (const name of NAMES) checkValue(name, options[name as keyof PenaltyMethodOptions]);
  const {
    scalarPenalty = quadraticLogarithmicPenalty,
    matrixPenalty = reciprocalPenalty,
    innerSolver = lineSearchNewton(),
    preconditioner = diagonalPreconditioner,
    derivatives = "exact",
    bounds = "barrier",
    kernels = defaultKernels(),
  } = options;
  checkPenalty(scalarPenalty, "scalarPenalty");
  checkPenalty(matrixPenalty, "matrixPenalty");
  if (preconditioner === "low-rank" && matrixPenalty !== reciprocalPenalty) {
    throw new InputError(
      `the "low-rank" preconditioner needs the reciprocal penalty, not "${matrixPenalty.name}"`,
    );
  }
  const needsMatrix =
    typeof preconditioner === "function" && preconditioner !== diagonalPreconditioner;
  const hessian = options.hessian ?? (needsMatrix ? "explicit" : "implicit");
  const given = options.linearSolver ?? "auto";
  const matrixFree = options.hessian !== undefined && hessian !== "explicit";
  if (matrixFree && (given === "cholesky" || typeof given === "object")) {
    throw new InputError(`option hessian: "${hessian}" gives no matrix for that linear solver`);
  }
  const asksForCg = matrixFree || options.preconditioner !== undefined;
  const linearSolver = given === "auto" && asksForCg ? "cg" : given;
  const strategies = { scalarPenalty, matrixPenalty, innerSolver, linearSolver, hessian };
  const mayBeQuadratic =
    !(options.scalarPenalty || options.matrixPenalty || options.innerSolver) &&
    typeof linearSolver === "string" &&
    linearSolver !== "cholesky" &&
    hessian === "implicit" &&
    preconditioner === diagonalPreconditioner;
  return {
    ...strategies,
    mayBeQuadratic,
    preconditioner: preconditioner === "low-rank" ? undefined : (preconditioner ?? undefined),
    lowRank: options.preconditioner === undefined ? "auto" : preconditioner === "low-rank",
    derivatives,
    bounds,
    kernels,
  };
}
