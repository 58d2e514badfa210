import type { ConicProblem } from "@loewner/problem";
import { type AffineBlock, assembleConic } from "./affine-blocks.ts";
import { Epigraph } from "./epigraph.ts";
import type { AlgebraicMultipliers, AlgebraicProblem } from "./types.ts";

/** An algebraic problem in conic form. Its x comes first, and added variables follow. */
export interface ConicForm {
  /** It minimises: a maximised objective is negated. */
  readonly problem: ConicProblem;
  /** The multipliers of the algebraic problem, from Y. */
  multipliers(dual: readonly Float64Array[]): AlgebraicMultipliers;
}

/** A block under construction. Entry k of Y adds `factor` times itself to multiplier `owner`. */
interface OwnedBlock extends AffineBlock {
  readonly shares: readonly { k: number; owner: number; factor: number }[];
}

class ScalarRows implements OwnedBlock {
  readonly cone: "zero" | "diagonal";
  readonly nodes: number[] = [];
  readonly shares: { k: number; owner: number; factor: number }[] = [];

  constructor(cone: "zero" | "diagonal") {
    this.cone = cone;
  }

  get size(): number {
    return this.nodes.length;
  }

  add(node: number, owner: number, factor: number): void {
    this.shares.push({ k: this.nodes.push(node) - 1, owner, factor });
  }
}

/** The bounds and the rows as blocks. Owners count the variables, and then the rows. */
function rangeBlocks(problem: AlgebraicProblem, epigraph: Epigraph) {
  const { graph, variables, constraints } = problem;
  const [equal, unequal] = [new ScalarRows("zero"), new ScalarRows("diagonal")];
  const norms: OwnedBlock[] = [];
  /** sign × (limit − node) ≥ 0. */
  const addSide = (node: number, sign: number, limit: number, owner: number): boolean => {
    if (sign * limit === Infinity) return true;
    const cone = graph.degree[node] > 1 && epigraph.normCone(node, sign, limit);
    if (cone) {
      norms.push({ ...cone, shares: [{ k: 0, owner, factor: -sign / cone.scale }] });
      return true;
    }
    const affine = epigraph.bound(node, sign);
    if (affine !== undefined)
      unequal.add(graph.linear([affine], [-sign], sign * limit), owner, -sign);
    return affine !== undefined;
  };
  const addRange = (node: number, lower: number, upper: number, owner: number): boolean => {
    if (lower !== upper || graph.degree[node] > 1) {
      return addSide(node, -1, lower, owner) && addSide(node, 1, upper, owner);
    }
    equal.add(graph.linear([node], [1], -lower), owner, 1);
    return true;
  };
  const n = variables.length;
  for (let j = 0; j < n; j++) addRange(variables[j], problem.lower[j], problem.upper[j], j);
  const { nodes, lower, upper } = constraints;
  if (!nodes.every((node, i) => addRange(node, lower[i], upper[i], n + i))) return undefined;
  for (const node of epigraph.nonnegative) unequal.nodes.push(node);
  return [equal, unequal, ...norms].filter(({ size }) => size > 0);
}

/** The problem as affine nodes in cones, if cones can state it. */
export function conicBlocks(problem: AlgebraicProblem) {
  const { graph, cones, objective = graph.zero } = problem;
  const isAffine = (node: number) => graph.degree[node] <= 1;
  if (!cones.every(({ nodes }) => Array.prototype.every.call(nodes, isAffine))) return undefined;
  const sign = problem.sense === "minimize" ? 1 : -1;
  const epigraph = new Epigraph(problem);
  const bound = epigraph.bound(objective, sign);
  if (bound === undefined) return undefined;
  const ranges = rangeBlocks(problem, epigraph);
  if (ranges === undefined) return undefined;
  const blocks: AffineBlock[] = [...cones, ...ranges, ...epigraph.cones];
  return { cost: graph.linear([bound], [sign]), variables: epigraph.variables, blocks, ranges };
}

/**
 * The conic form of a problem made of affine functions, norms, absolute values, maxima and convex
 * quadratics; undefined for any other.
 */
export function toConic(problem: AlgebraicProblem): ConicForm | undefined {
  const stated = conicBlocks(problem);
  if (stated === undefined) return undefined;
  const { graph, integers, cones, sense } = problem;
  const conic = assembleConic(graph, stated.variables, stated.cost, stated.blocks);
  const n = problem.variables.length;
  return {
    problem: integers.length > 0 ? { ...conic, integers } : conic,
    multipliers(dual) {
      const rates = new Float64Array(n + problem.constraints.nodes.length);
      stated.ranges.forEach(({ shares }, b) => {
        for (const { k, owner, factor } of shares) {
          rates[owner] += (sense === "minimize" ? factor : -factor) * dual[cones.length + b][k];
        }
      });
      const [bounds, constraints] = [rates.slice(0, n), rates.slice(n)];
      return { bounds, constraints, cones: dual.slice(0, cones.length) };
    },
  };
}
