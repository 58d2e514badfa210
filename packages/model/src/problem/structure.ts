import { Differentiable } from "../graph/differentiable.ts";
import { type Graph, NOT_POLYNOMIAL } from "../graph/graph.ts";
import { isConvex } from "./convexity.ts";
import { conicBlocks } from "./to-conic.ts";
import type { AlgebraicProblem } from "./types.ts";

/** `bilinear` is quadratic with no variable multiplied by itself. */
export type FunctionKind = "linear" | "bilinear" | "quadratic" | "polynomial" | "nonlinear";

/** What can be recognised in a problem's formulas. Each part is worked out when it is read. */
export interface Structure {
  readonly objective: FunctionKind;
  /** The most general kind among the constraints, cones and matrix inequalities included. */
  readonly constraints: FunctionKind;
  /** Proved convex, once the integers are relaxed. */
  readonly convex: boolean;
  /** `toConic` can state it. */
  readonly conic: boolean;
}

function kindOf(graph: Graph, nodes: readonly number[]): FunctionKind {
  const degree = nodes.reduce((most, node) => Math.max(most, graph.degree[node]), 0);
  if (degree <= 1) return "linear";
  if (degree > 2) return degree === NOT_POLYNOMIAL ? "nonlinear" : "polynomial";
  const { row, column } = new Differentiable(graph, nodes).hessianPattern;
  return row.some((i, k) => i === column[k]) ? "quadratic" : "bilinear";
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

/** The kinds of a problem's functions, and whether it is provably convex, or conic. */
export function structureOf(problem: AlgebraicProblem): Structure {
  const { graph, objective = graph.zero, constraints, cones } = problem;
  const curved = [constraints, ...cones].flatMap(({ nodes }): number[] =>
    Array.prototype.filter.call(nodes, (node: number) => graph.degree[node] > 1),
  );
  const objectiveKind = once(() => kindOf(graph, [objective]));
  const constraintKind = once(() => kindOf(graph, curved));
  const conic = once(() => conicBlocks(problem) !== undefined);
  const convex = once(() => isConvex(problem) || conic());
  return {
    get objective() {
      return objectiveKind();
    },
    get constraints() {
      return constraintKind();
    },
    get convex() {
      return convex();
    },
    get conic() {
      return conic();
    },
  };
}
