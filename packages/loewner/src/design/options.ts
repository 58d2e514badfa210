import type { Mesh } from "@loewner/fem";
import type { Kernels } from "@loewner/linalg";
import type { Source } from "@loewner/linalg/decode";
import { InputError, nearestName } from "@loewner/linalg/input";
import { checkOptions, type Progress, type SolverOptions } from "@loewner/problem";
import { routeOptions, type SolveOptions } from "../options.ts";

/** The options of a design that name a strategy, with the values of each. */
export const DESIGN_CHOICES = {
  formulation: ["simultaneous", "nested", "dual"],
  direction: ["nt", "hkm", "dual-hkm", "aho"],
  linearSolver: ["auto", "cholesky", "cg"],
  preconditioner: ["multigrid", "components"],
  worstCase: ["matrix-inequality", "cholesky", "axes"],
} as const;

type Choices = typeof DESIGN_CHOICES;
export type StrategyName = keyof Choices;
type Strategies = { readonly [Name in StrategyName]?: Choices[Name][number] };

/** The state of a design after an iteration. Call its functions before the next step. */
export interface DesignProgress extends Progress {
  readonly mesh: Mesh;
  /** The material of each element now, where the method has a design at every iterate. */
  amounts?(): Float64Array;
  /** The run so far as bytes; as `start`, they resume it. */
  checkpoint(): Uint8Array;
}

export interface FileOptions {
  /** Gives the content of a mesh file. In Node, the default reads from the working directory. */
  readonly readFile?: (path: string) => Source;
}

/** `start` is a checkpoint of the same design, or an earlier result on the same mesh. */
export interface DesignOptions
  extends SolverOptions<Uint8Array | { readonly x: Float64Array }, DesignProgress>,
    Strategies,
    FileOptions,
    Pick<SolveOptions, "kernels" | "threads"> {}

/** The checked options. The time limit, the monitor and the signal act outside the route. */
export interface RouteSettings extends Strategies, FileOptions {
  readonly tolerance?: number;
  readonly maxIterations?: number;
  readonly kernels: Kernels;
}

export function routeSettings(options: DesignOptions): RouteSettings {
  checkOptions(options, [...Object.keys(DESIGN_CHOICES), "kernels", "threads", "readFile"]);
  for (const [name, choices] of Object.entries<readonly string[]>(DESIGN_CHOICES)) {
    const value = options[name as StrategyName];
    if (value === undefined || choices.includes(value)) continue;
    throw new InputError(
      `option "${name}" cannot be "${value}"; did you mean "${nearestName(String(value), choices)}"?`,
    );
  }
  const { kernels } = routeOptions({ kernels: options.kernels, threads: options.threads });
  return { ...options, kernels };
}
