/** The seam between the design file and the packages that design. */
import type { Mesh } from "@loewner/fem";
import type { ConicProblem, Progress, Steps } from "@loewner/problem";
import type { Body, Picture, PictureOptions } from "@loewner/report";
import type { DesignSolver } from "@loewner/robust";
import type { RouteSettings, StrategyName } from "./options.ts";
import type { DesignFigures } from "./result.ts";
import type { DesignFile } from "./schema/index.ts";

/** One kind of design. */
export interface Route {
  /** As refusals name it: `subjectTo.stress does not apply to a sheet`. */
  readonly kind: string;
  matches(file: DesignFile): boolean;
  /**
   * The keys that it reads beyond those of every design, such as `"masses"`, `"material.young"`,
   * `"subjectTo.volume"`, `"loads.gravity"` or `"fixed.tensor"`. Any other is refused.
   */
  readonly keys: readonly string[];
  /** The values of `minimize` that it takes. */
  readonly objectives: readonly NonNullable<DesignFile["minimize"]>[];
  /** The strategy options that it takes. Any other is refused. */
  readonly strategies: readonly StrategyName[];
  /** Builds and checks the problem. */
  prepare(file: DesignFile, settings: RouteSettings): Designer;
}

export interface RouteProgress extends Progress {
  /** The trace or the scalar of each element at this iterate. */
  amounts?(): Float64Array;
  /** The optimiser's own state. Without it, a checkpoint holds `x()`. */
  checkpoint?(): Uint8Array;
  /** This iterate's design variables, where they are not `amounts()`. */
  x?(): Float64Array;
}

/** The optimiser's own checkpoint, or the `x` of an earlier result or iterate. */
export type RouteStart = Uint8Array | { readonly x: Float64Array };

/** What a route's optimiser returns. Its fields pass on to the caller of `design`. */
export interface RouteResult extends DesignFigures {
  checkpoint?(): Uint8Array;
}

/** A problem ready to be solved, and the ways to show its result. */
export interface Designer<R extends RouteResult = RouteResult> {
  /** The `solver` of the result. */
  readonly solver: string;
  readonly structure: { readonly mesh: Mesh; readonly unknownCount: number };
  /** Refuses a bad problem or start when called, not at the first step. */
  steps(start?: RouteStart): Steps<R, RouteProgress>;
  /** The trace or the scalar of each element. */
  amounts(result: R): Float64Array;
  /** The arrays that describe the design in `result.json`, by name. */
  stored(result: R): Record<string, ArrayLike<number>>;
  /** By file name, without its ending. The first, `material`, shows the design. */
  pictures(result: R, options?: PictureOptions): Record<string, Picture>;
  /** `design.vtu`, and whatever else `--out` should hold. */
  files(result: R): Iterable<[name: string, content: string | Uint8Array]>;
  /** Rows of the printed summary, beyond the common figures. */
  rows?(result: R): [name: string, value: string][];
  /** Further fields of `--json`. */
  figures?(result: R): Record<string, unknown>;
  /** Needed by a route whose keys include those of `uncertainty`. */
  robust?(): RobustParts<R>;
  /** A convex design as a linear SDP. `note` says how the two optima relate. */
  linearSdp?(form?: "primal" | "dual"): { problem: ConicProblem; note: string };
}

/** What a robust design needs of the route beneath it. */
export interface RobustParts<R extends RouteResult = RouteResult, P extends Progress = Progress> {
  readonly solver: DesignSolver<R, P>;
  amounts(progress: P): Float64Array;
  /** The picture `material`, on a body with other loads. */
  draw(result: R, body: Body, options: PictureOptions): Picture;
}
