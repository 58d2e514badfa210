import { aho, dualHkm, type FreeMaterialOptions, hkm, nt } from "@loewner/fmo";
import { InputError, nearestName } from "@loewner/linalg/input";
import { checkOptions, type Progress, type SolverOptions } from "@loewner/problem";
import { routeOptions, type SolveOptions } from "../options.ts";
import type { FileOptions } from "./problem.ts";

/** The options of a design that name a strategy, with the values of each; the first is the default. */
export const DESIGN_CHOICES = {
  formulation: ["simultaneous", "nested", "dual"],
  direction: ["nt", "hkm", "dual-hkm", "aho"],
  linearSolver: ["auto", "cholesky", "cg"],
  preconditioner: ["multigrid", "components"],
} as const;

type Choices = typeof DESIGN_CHOICES;
type Strategies = { readonly [Name in keyof Choices]?: Choices[Name][number] };

export interface DesignProgress extends Progress {
  /** The run so far as bytes; as `start`, they resume it. Call it before the next step. */
  checkpoint(): Uint8Array;
}

/** A checkpoint of the same design, or an earlier result on the same mesh. */
export type DesignStart = Uint8Array | { readonly tensors: ArrayLike<number> };

export interface DesignOptions
  extends SolverOptions<DesignStart, DesignProgress>,
    Strategies,
    FileOptions,
    Pick<SolveOptions, "kernels" | "threads"> {}

const DIRECTIONS = { nt, hkm, "dual-hkm": dualHkm, aho };

/** Checks the options, and turns their names into the optimiser's values. */
export function optimiserOptions(options: DesignOptions) {
  checkOptions(options, [...Object.keys(DESIGN_CHOICES), "kernels", "threads", "readFile"]);
  for (const [name, choices] of Object.entries<readonly string[]>(DESIGN_CHOICES)) {
    const value = options[name as keyof Choices];
    if (value === undefined || choices.includes(value)) continue;
    throw new InputError(
      `option "${name}" cannot be "${value}"; did you mean "${nearestName(String(value), choices)}"?`,
    );
  }
  const { tolerance, maxIterations, formulation, direction, linearSolver, preconditioner } =
    options;
  const { kernels } = routeOptions({ kernels: options.kernels, threads: options.threads });
  return {
    tolerance,
    maxIterations,
    formulation,
    direction: direction && DIRECTIONS[direction],
    linearSolver,
    preconditioner,
    kernels,
  } satisfies FreeMaterialOptions;
}
