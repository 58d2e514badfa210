import { choleskySolver, defaultKernels, sparseFromTriplets } from "@loewner/linalg";
import { Differentiable } from "../graph/differentiable.ts";
import type { Graph } from "../graph/graph.ts";

/** A symmetric matrix H on some variables, stored as D⁻¹ H D⁻¹ with a unit diagonal. */
interface ScaledForm {
  readonly variables: number[];
  /** D. */
  readonly scale: number[];
  /** The entries of one triangle, without the diagonal. */
  readonly row: number[];
  readonly column: number[];
  readonly values: number[];
}

/** Eigenvalues of the scaled matrix this close to zero are rounding errors. */
const NEGLIGIBLE = 1e-11;

/** The scaled Hessian of sign × node, unless a minor of order 1 or 2 shows it to be indefinite. */
function scaledHessian(map: Differentiable, sign: number, origin: Float64Array) {
  const { row, column } = map.hessianPattern;
  const entries = new Float64Array(row.length);
  map.hessian(origin, [sign], entries);
  const form: ScaledForm = { variables: [], scale: [], row: [], column: [], values: [] };
  const place = new Map<number, number>();
  for (let k = 0; k < entries.length; k++) {
    if (row[k] !== column[k] || entries[k] === 0) continue;
    if (!(entries[k] > 0 && Number.isFinite(entries[k]))) return undefined;
    place.set(row[k], form.variables.push(row[k]) - 1);
    form.scale.push(Math.sqrt(entries[k]));
  }
  for (let k = 0; k < entries.length; k++) {
    if (row[k] === column[k] || entries[k] === 0) continue;
    const [i, j] = [place.get(row[k]), place.get(column[k])];
    if (i === undefined || j === undefined) return undefined;
    const value = entries[k] / (form.scale[i] * form.scale[j]);
    if (!(Math.abs(value) <= 1 + NEGLIGIBLE)) return undefined;
    form.row.push(i);
    form.column.push(j);
    form.values.push(value);
  }
  return form;
}

function isSemidefinite({ variables, row, column, values }: ScaledForm): boolean {
  if (values.length === 0) return true;
  const diagonal = variables.map((_, i) => i);
  const matrix = sparseFromTriplets({
    rows: variables.length,
    columns: variables.length,
    symmetric: true,
    rowIndex: row.concat(diagonal),
    columnIndex: column.concat(diagonal),
    values: values.concat(diagonal.map(() => 1)),
  });
  return choleskySolver().analyse(matrix).factor(matrix, NEGLIGIBLE).status === "factored";
}

/** Whether sign × node is convex, for a node of degree 2. `origin` is a zero x. */
export function isConvexQuadratic(graph: Graph, node: number, sign: number, origin: Float64Array) {
  const form = scaledHessian(new Differentiable(graph, [node]), sign, origin);
  return form !== undefined && isSemidefinite(form);
}

/** The groups of variables that the form ties together, each with its entries. */
function components({ variables, row, column }: ScaledForm) {
  const parent = variables.map((_, i) => i);
  const rootOf = (start: number) => {
    let i = start;
    for (; parent[i] !== i; i = parent[i]) parent[i] = parent[parent[i]];
    return i;
  };
  for (let k = 0; k < row.length; k++) parent[rootOf(row[k])] = rootOf(column[k]);
  const groups = variables.map(() => ({ members: [] as number[], entries: [] as number[] }));
  const rank = variables.map((_, i) => groups[rootOf(i)].members.push(i) - 1);
  for (let k = 0; k < row.length; k++) groups[rootOf(row[k])].entries.push(k);
  return { groups: groups.filter(({ members }) => members.length > 0), rank };
}

/** Writes a node of degree 2 as `affine` + sign × Σ rootₖ², if sign × node is convex. */
export function completeSquares(
  { graph, variables }: { readonly graph: Graph; readonly variables: Int32Array },
  node: number,
  sign: number,
  origin: Float64Array,
): { affine: number; roots: number[] } | undefined {
  const map = new Differentiable(graph, [node]);
  const form = scaledHessian(map, sign, origin);
  if (form === undefined || !isSemidefinite(form)) return undefined;
  const roots: number[] = [];
  const { groups, rank } = components(form);
  for (const { members, entries } of groups) {
    const n = members.length;
    const [vectors, eigenvalues] = [new Float64Array(n * n), new Float64Array(n)];
    for (let i = 0; i < n; i++) vectors[i + i * n] = 1;
    for (const k of entries) {
      const [i, j] = [rank[form.row[k]], rank[form.column[k]]];
      vectors[Math.max(i, j) + Math.min(i, j) * n] = form.values[k];
    }
    defaultKernels().symmetricEigen(n, vectors, n, eigenvalues, true);
    const nodes = members.map((i) => variables[form.variables[i]]);
    eigenvalues.forEach((eigenvalue, k) => {
      if (eigenvalue <= n * Number.EPSILON) return;
      const length = Math.sqrt(eigenvalue / 2);
      const weights = members.map((i, p) => length * form.scale[i] * vectors[p + k * n]);
      roots.push(graph.linear(nodes, weights));
    });
  }
  const { column } = map.jacobianPattern;
  const [value, slope] = [new Float64Array(1), new Float64Array(column.length)];
  map.values(origin, value);
  map.jacobian(origin, slope);
  const nodes = column.map((j) => variables[j]);
  return { affine: graph.linear(nodes, slope, value[0]), roots };
}
