/**
 * Finds the motions that strain nothing. Elements joined along facets move as one rigid body;
 * supports and shared nodes put linear conditions on the bodies' motions, and the structure is held
 * if those have full rank.
 */
import { InputError } from "@loewner/linalg/input";
import { AXES, describeElement, describePoint } from "./mesh/mesh.ts";
import { elementsAtNodes, facetPairs } from "./mesh/topology.ts";
import { rigidMotions } from "./rigid-motions.ts";
import type { Structure } from "./structure.ts";

/** The most bodies of one hinged cluster whose motions are analysed together. */
const MOST_BODIES = 200;

/** A pivot below this share of its diagonal entry shows a free motion. */
const SINGULAR = 1e-11;

/** Holds a body at a node in one component: to the ground, or to another body. */
interface Condition {
  readonly node: number;
  readonly axis: number;
  readonly bodies: readonly number[];
}

function disjointSets(count: number) {
  const parent = new Int32Array(count).map((_, k) => k);
  const find = (member: number): number => {
    let k = member;
    while (parent[k] !== k) k = parent[k] = parent[parent[k]];
    return k;
  };
  const join = (a: number, b: number) => {
    const p = find(a);
    const q = find(b);
    parent[Math.max(p, q)] = Math.min(p, q);
  };
  return { find, join };
}

/** Throws, naming the motion, if the supports leave any part of a solid or a shell free to move. */
export function checkHeld(structure: Structure): void {
  const { mesh } = structure;
  const motions = rigidMotions(structure);
  const r = motions.count;
  const clusters = hingedClusters(structure);
  for (const { bodies, conditions } of clusters) {
    const merged = bodies.length > MOST_BODIES;
    const n = merged ? r : r * bodies.length;
    const gram = new Float64Array(n * n);
    for (const { node, axis, bodies: held } of conditions) {
      const row = held.flatMap((body, side) =>
        Array.from({ length: r }, (_, m) => ({
          index: (merged ? 0 : r * bodies.indexOf(body)) + m,
          value: (side === 0 ? 1 : -1) * motions.displacement(m, node, axis),
        })),
      );
      if (merged && held.length > 1) continue;
      for (const p of row) for (const q of row) gram[p.index * n + q.index] += p.value * q.value;
    }
    const free = nullVector(gram, n);
    if (!free) continue;
    const moving = Math.floor((free.length - 1) / r);
    const motion = Array.from({ length: r }, (_, m) => free[r * moving + m] ?? 0);
    const whole = clusters.length === 1 && bodies.length === 1;
    const what = whole ? "it" : `the part with ${describeElement(mesh, bodies[moving])}`;
    const cure =
      bodies.length > 1 ? "add a support, or join the parts along a side" : "add a support";
    throw new InputError(
      `the structure can move freely: ${what} can ${describeMotion(motion, motions)}; ${cure}`,
    );
  }
}

/** The rigid bodies, each named by its first element, in clusters that share nodes. */
function hingedClusters({ mesh, components: d, unknownOf }: Structure) {
  const rigid = disjointSets(mesh.elementCount);
  const { twin, stride } = facetPairs(mesh);
  for (let p = 0; p < twin.length; p++) {
    if (twin[p] > p) rigid.join(Math.floor(p / stride), Math.floor(twin[p] / stride));
  }
  const hinged = disjointSets(mesh.elementCount);
  const conditions: Condition[] = [];
  const { start, elements } = elementsAtNodes(mesh);
  for (let node = 0; node < mesh.nodeCount; node++) {
    const body = rigid.find(elements[start[node]]);
    for (let axis = 0; axis < d; axis++) {
      if (unknownOf[d * node + axis] < 0) conditions.push({ node, axis, bodies: [body] });
    }
    for (let k = start[node] + 1; k < start[node + 1]; k++) {
      const other = rigid.find(elements[k]);
      if (other === body) continue;
      hinged.join(body, other);
      for (let axis = 0; axis < d; axis++) conditions.push({ node, axis, bodies: [body, other] });
    }
  }
  const clusters = new Map<number, { bodies: number[]; conditions: Condition[] }>();
  for (let e = 0; e < mesh.elementCount; e++) {
    if (rigid.find(e) !== e) continue;
    if (hinged.find(e) === e) clusters.set(e, { bodies: [], conditions: [] });
    clusters.get(hinged.find(e))?.bodies.push(e);
  }
  for (const condition of conditions) {
    clusters.get(hinged.find(condition.bodies[0]))?.conditions.push(condition);
  }
  return [...clusters.values()];
}

/** A null vector of a semidefinite matrix, up to its last nonzero entry, by elimination in place. */
function nullVector(A: Float64Array, n: number): Float64Array | undefined {
  const diagonal = Float64Array.from({ length: n }, (_, k) => A[k * n + k]);
  for (let k = 0; k < n; k++) {
    if (A[k * n + k] <= SINGULAR * diagonal[k] + SINGULAR ** 2) {
      const z = new Float64Array(k + 1);
      z[k] = 1;
      for (let i = k - 1; i >= 0; i--) {
        for (let j = i + 1; j <= k; j++) z[i] -= (A[i * n + j] * z[j]) / A[i * n + i];
      }
      return z;
    }
    for (let i = k + 1; i < n; i++) {
      const factor = A[k * n + i] / A[k * n + k];
      if (factor !== 0) for (let j = i; j < n; j++) A[i * n + j] -= factor * A[k * n + j];
    }
  }
  return undefined;
}

function describeMotion(motion: number[], { middle, diagonal }: ReturnType<typeof rigidMotions>) {
  const d = middle.length;
  const t = d === 2 ? [motion[0], motion[1], 0] : motion.slice(0, 3);
  const w = d === 2 ? [0, 0, motion[2]] : motion.slice(3);
  const tidy = (v: number[], size: number) =>
    describePoint(v.slice(0, d).map((x) => (Math.abs(x) < 1e-9 * size ? 0 : x)));
  const direction = (v: number[]) => {
    const length = Math.hypot(...v);
    const axis = v.findIndex((x) => Math.abs(x) > (1 - 1e-9) * length);
    return axis >= 0
      ? AXES[axis]
      : tidy(
          v.map((x) => x / length),
          1,
        );
  };
  const spin = Math.hypot(...w);
  if (spin <= 1e-9 * Math.hypot(...t)) return `slide along ${direction(t)}`;
  const pivot = middle.map((x, i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    return x + (diagonal * (w[j] * t[k] - w[k] * t[j])) / spin ** 2;
  });
  const line = d === 2 ? "" : `the line along ${direction(w)} through `;
  return `rotate about ${line}${tidy(pivot, diagonal)}`;
}
