import type {
  ConeConstraint,
  Constraints,
  MatrixInequality,
  NonlinearMultipliers,
  NonlinearProblem,
  SmoothFunction,
  SmoothMap,
} from "@loewner/problem";
import { Differentiable } from "../graph/differentiable.ts";
import type { Graph } from "../graph/graph.ts";
import { isConvex } from "./convexity.ts";
import { eachLowerEntry } from "./triangle.ts";
import type { AlgebraicCone, AlgebraicMultipliers, AlgebraicProblem } from "./types.ts";

const NO_ENTRIES = { row: [], column: [] };

function smoothMap(graph: Graph, nodes: ArrayLike<number>): SmoothMap {
  const map = new Differentiable(graph, nodes);
  const flags = new Uint8Array(nodes.length).map((_, k) => (graph.degree[nodes[k]] <= 1 ? 1 : 0));
  const linear = flags.every(Boolean);
  return {
    values: (x, out) => map.values(x, out),
    jacobian: (x, out) => map.jacobian(x, out),
    hessian: (x, weights, out) => (linear ? undefined : map.hessian(x, weights, out)),
    linear: linear || flags,
    jacobianPattern: map.jacobianPattern,
    get hessianPattern() {
      return linear ? NO_ENTRIES : map.hessianPattern;
    },
  };
}

function smoothFunction(graph: Graph, node: number): SmoothFunction {
  const map = new Differentiable(graph, [node]);
  const [one, value] = [Float64Array.of(1), new Float64Array(1)];
  const linear = graph.degree[node] <= 1;
  return {
    value(x) {
      map.values(x, value);
      return value[0];
    },
    gradient: (x, out) => map.gradient(x, one, out),
    hessian: (x, out) => (linear ? undefined : map.hessian(x, one, out)),
    linear,
    quadratic: graph.degree[node] === 2,
    get hessianPattern() {
      return linear ? NO_ENTRIES : map.hessianPattern;
    },
  };
}

function matrixInequality(
  graph: Graph,
  { size, nodes, name, strict }: AlgebraicCone,
): MatrixInequality {
  const [row, column, nonzeros]: number[][] = [[], [], []];
  eachLowerEntry(size, (i, j, k) => {
    if (nodes[k] === graph.zero) return;
    row.push(i);
    column.push(j);
    nonzeros.push(nodes[k]);
  });
  return Object.assign(smoothMap(graph, nonzeros), {
    order: size,
    pattern: { row, column },
    name,
    strict,
  });
}

function coneConstraint(graph: Graph, { cone, size, nodes, name }: AlgebraicCone): ConeConstraint {
  const rotated = cone === "rotated-second-order";
  return Object.assign(smoothMap(graph, nodes), { size, rotated, name });
}

const listNames = (length: number, nameOf?: (k: number) => string) =>
  nameOf && Array.from({ length }, (_, k) => nameOf(k));

function rows({ graph, constraints }: AlgebraicProblem): Constraints {
  const { nodes, lower, upper, nameOf } = constraints;
  const [count, names] = [nodes.length, listNames(nodes.length, nameOf)];
  return Object.assign(smoothMap(graph, nodes), { count, lower, upper, names });
}

const isMatrix = ({ cone }: AlgebraicCone) => cone === "semidefinite";

/** The problem as callbacks with exact sparse derivatives. x keeps its order. */
export function toNonlinear(problem: AlgebraicProblem): NonlinearProblem {
  const { graph, variables, lower, upper, start, integers, sense, objective, cones } = problem;
  return {
    kind: "nonlinear",
    variables: variables.length,
    lower,
    upper,
    start,
    integers,
    names: listNames(variables.length, problem.nameOf),
    sense,
    objective: objective === undefined ? undefined : smoothFunction(graph, objective),
    constraints: rows(problem),
    matrixInequalities: cones.filter(isMatrix).map((cone) => matrixInequality(graph, cone)),
    cones: cones.filter((cone) => !isMatrix(cone)).map((cone) => coneConstraint(graph, cone)),
    convex: isConvex(problem),
  };
}

/** A solver minimises, so its multipliers are the rates of a maximised objective negated. */
const inSense = ({ sense }: AlgebraicProblem, values: ArrayLike<number>) =>
  Float64Array.from(values, (value) => (sense === "minimize" ? value : 0 - value));

/** The multipliers of `toNonlinear(problem)` in the problem's own terms. */
export function fromNonlinearMultipliers(
  problem: AlgebraicProblem,
  { bounds, constraints, matrixInequalities = [], cones = [] }: Partial<NonlinearMultipliers>,
): AlgebraicMultipliers | undefined {
  if (!bounds || !constraints) return undefined;
  let [matrix, vector] = [0, 0];
  return {
    bounds: inSense(problem, bounds),
    constraints: inSense(problem, constraints),
    cones: problem.cones.map((c) => (isMatrix(c) ? matrixInequalities[matrix++] : cones[vector++])),
  };
}

/** The problem's own multipliers as those of `toNonlinear(problem)`. */
export function toNonlinearMultipliers(
  problem: AlgebraicProblem,
  { bounds, constraints, cones }: Partial<AlgebraicMultipliers>,
): Partial<NonlinearMultipliers> {
  const matrixAt = (k: number) => k < problem.cones.length && isMatrix(problem.cones[k]);
  return {
    bounds: bounds && inSense(problem, bounds),
    constraints: constraints && inSense(problem, constraints),
    matrixInequalities: cones?.filter((_, k) => matrixAt(k)),
    cones: cones?.filter((_, k) => !matrixAt(k)),
  };
}
