/**
 * A matrix b bᵀ with a long b, as in a balance constraint, fills its block. Its variable also tends
 * to grow without bound, and then drowns the other entries of S in rounding. In a basis where b is a
 * unit vector it is one diagonal entry, which does neither.
 */
import type { Kernels } from "@loewner/linalg";
import { dot } from "@loewner/linalg/vectors";
import { expandPoint } from "../compact/expand.ts";
import { canonicalProblem, EntryList, keyStarts } from "../entries.ts";
import { blockMembers, type Member, rankOneSupport, triangleOf } from "../members.ts";
import type { ConicProblem } from "../types.ts";
import { inversePositions, type StepOutcome } from "./reduction.ts";

/** Shorter vectors do little harm. */
const LEAST_SUPPORT = 8;

/**
 * The nonzeros of b are the nodes of a binary tree, rooted at the first. The new basis T has the
 * column e_k / b_k − e_parent / b_parent for node k, so Tᵀ b is the root's unit vector, T has at
 * most three entries in a row, and its inverse sums over few levels.
 */
interface Tree {
  readonly member: Member;
  readonly order: number;
  readonly index: Int32Array;
  readonly b: Float64Array;
}

const parent = (node: number): number => (node - 1) >> 1;

function dominantRankOne(problem: ConicProblem, block: number, start: Int32Array) {
  const { cone, size: order } = problem.blocks[block];
  if (cone !== "semidefinite" || order < LEAST_SUPPORT) return undefined;
  const count = start[block + 1] - start[block];
  const members = blockMembers(problem.entries, start[block], start[block + 1]);
  const member = members.find(({ from, to }) => 2 * (to - from) > count);
  if (!member) return undefined;
  const triangle = triangleOf(problem.entries, member);
  const support = rankOneSupport(triangle);
  if (support < LEAST_SUPPORT) return undefined;
  const b = triangle.value.slice(0, support).map((entry) => entry / triangle.value[0]);
  return { member, order, index: triangle.row.slice(0, support), b } satisfies Tree;
}

/** The entries of each row of T, as pairs of column and value. */
function rowsOfBasis({ order, index, b }: Tree): [number, number][][] {
  return Array.from(inversePositions(index, order), (node, i) => {
    if (node < 0) return [[i, 1]];
    const family = [node, 2 * node + 1, 2 * node + 2].filter((k) => k < index.length);
    return family.map((k) => [index[k], (k === node ? 1 : -1) / b[node]]);
  });
}

type Transform = "T" | "Tᵀ" | "T⁻¹" | "T⁻ᵀ";

/** v ← M v, for the vector whose entry i is `a[first + i * stride]`. */
function transform(
  { index, b }: Tree,
  m: Transform,
  a: Float64Array,
  first: number,
  stride: number,
) {
  const at = (node: number): number => first + index[node] * stride;
  const last = index.length - 1;
  switch (m) {
    case "T":
      for (let k = 1; k <= last; k++) a[at(parent(k))] -= a[at(k)];
      for (let k = 0; k <= last; k++) a[at(k)] /= b[k];
      break;
    case "Tᵀ":
      for (let k = 0; k <= last; k++) a[at(k)] /= b[k];
      for (let k = last; k > 0; k--) a[at(k)] -= a[at(parent(k))];
      break;
    case "T⁻¹":
      for (let k = 0; k <= last; k++) a[at(k)] *= b[k];
      for (let k = last; k > 0; k--) a[at(parent(k))] += a[at(k)];
      break;
    case "T⁻ᵀ":
      for (let k = 1; k <= last; k++) a[at(k)] += a[at(parent(k))];
      for (let k = 0; k <= last; k++) a[at(k)] *= b[k];
  }
}

/** M A Mᵀ, exactly symmetric. */
function congruence(tree: Tree, m: Transform, given: Float64Array): Float64Array {
  const n = tree.order;
  const a = given.slice();
  for (let j = 0; j < n; j++) transform(tree, m, a, j * n, 1);
  for (let i = 0; i < n; i++) transform(tree, m, a, i, n);
  for (let j = 0; j < n; j++) for (let i = j + 1; i < n; i++) a[j + i * n] = a[i + j * n];
  return a;
}

/**
 * How far the root's diagonal entry of S can fall while it stays twice what S ⪰ 0 needs. A path that
 * drives it higher gains nothing, and in the given basis every entry of S would carry its rounding.
 */
function surplus({ order: n, index }: Tree, s: Float64Array, kernels: Kernels): number {
  const l = s.slice();
  if (!kernels.cholesky(n, l, n)) return 0;
  const z = new Float64Array(n).fill(1, index[0], index[0] + 1);
  kernels.trsm("left", false, n, 1, l, n, z, n);
  const entry = s[index[0] * (n + 1)];
  const needed = Math.max(entry - 1 / dot(z, z), 1e-6 * entry);
  return Math.max(0, entry - 2 * needed);
}

/** Entry (i, i) of block b of Σ Fₖ xₖ − F₀. */
function diagonalEntry({ entries }: ConicProblem, x: Float64Array, b: number, i: number): number {
  const { matrix, block, row, column, value } = entries;
  let sum = 0;
  for (let e = 0; e < value.length; e++) {
    if (row[e] !== i || column[e] !== i || block[e] !== b) continue;
    sum += value[e] * (matrix[e] === 0 ? -1 : x[matrix[e] - 1]);
  }
  return sum;
}

/** Changes the basis of each block in which one matrix of rank one has most of the entries. */
export function alignRankOne(problem: ConicProblem, kernels: Kernels): StepOutcome {
  const { matrix, block, row, column, value } = problem.entries;
  const start = keyStarts(block, problem.blocks.length);
  const trees = problem.blocks.map((_, b) => dominantRankOne(problem, b, start));
  if (!trees.some(Boolean)) return undefined;

  const list = new EntryList();
  const bases = trees.map((tree) => tree && rowsOfBasis(tree));
  for (let e = 0; e < value.length; e++) {
    const member = trees[block[e]]?.member;
    const basis = bases[block[e]];
    if (!basis || e === member?.from) list.add(matrix[e], block[e], row[e], column[e], value[e]);
    if (!basis || matrix[e] - 1 === member?.variable) continue;
    for (const [i, left] of basis[row[e]]) {
      for (const [j, right] of basis[column[e]]) {
        if (row[e] === column[e] && i < j) continue;
        const copies = i === j && row[e] !== column[e] ? 2 : 1;
        list.add(matrix[e], block[e], i, j, copies * left * right * value[e]);
      }
    }
  }
  const change = (values: readonly Float64Array[], m: Transform): Float64Array[] =>
    trees.map((tree, b) => (tree ? congruence(tree, m, values[b]) : values[b]));
  const entryCounts = keyStarts(matrix, problem.objective.length + 1);
  const isIdle = ({ variable, from, to }: Member): boolean =>
    problem.objective[variable] === 0 &&
    entryCounts[variable + 2] - entryCounts[variable + 1] === to - from;
  const aligned = canonicalProblem({ ...problem, entries: list.toEntries() });
  return {
    problem: aligned,
    // Scaling comes after this step, so the arrays that arrive here are copies.
    restore(point, weight) {
      const { x, slack, dual } = expandPoint(aligned, point, kernels);
      for (const [b, tree] of trees.entries()) {
        if (!tree || weight === 0 || !isIdle(tree.member)) continue;
        const root = tree.index[0] * (tree.order + 1);
        slack[b][root] -= surplus(tree, slack[b], kernels);
        // Solving for the variable afresh sheds the rounding that its large value had.
        x[tree.member.variable] = 0;
        const others = diagonalEntry(aligned, x, b, tree.index[0]);
        x[tree.member.variable] = (slack[b][root] - others) / value[tree.member.from];
      }
      return { x, slack: change(slack, "T⁻ᵀ"), dual: change(dual, "T") };
    },
    reduce: ({ x, slack, dual }) => ({ x, slack: change(slack, "Tᵀ"), dual: change(dual, "T⁻¹") }),
  };
}
