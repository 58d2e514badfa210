// Multifrontal LDLᵀ. A column without a stable pivot is delayed: it joins the parent's front, where
// it has more partners (Duff and Reid, 1983).
import { extendAdd } from "../extend-add.ts";
import { identityPermutation } from "../ordering/graph.ts";
import { allocateFactor, shiftAt } from "../plan.ts";
import type { FrontLayout, Supernodes } from "../supernodes.ts";
import type { Front, FrontFactoriser } from "./front.ts";

/** The first `width` columns of `a` are columns of L. */
export interface Panel extends Front {
  readonly width: number;
}

/** Columns that a child could not eliminate, and the places of its other rows in the parent. */
interface Delayed {
  readonly child: Panel;
  readonly count: number;
  readonly places: Int32Array;
}

interface OpenFront extends Front {
  readonly delayed: Delayed[];
}

export interface ScaledMatrix {
  readonly values: Float64Array;
  readonly shift: number | Float64Array;
  readonly scale: Float64Array;
}

function openFront(s: number, nodes: Supernodes, layout: FrontLayout, matrix: ScaledMatrix) {
  const { firstColumn, permutation } = nodes;
  const { values, shift, scale } = matrix;
  const m = nodes.height[s];
  const width = firstColumn[s + 1] - firstColumn[s];
  const a = allocateFactor(m * m);
  const rows = new Int32Array(m);
  for (let i = 0; i < m; i++) {
    const row = i < width ? firstColumn[s] + i : layout.rows[layout.rowStart[s] + i - width];
    rows[i] = permutation[row];
  }
  for (let k = layout.entryStart[s]; k < layout.entryStart[s + 1]; k++) {
    a[layout.target[k]] = values[layout.source[k]];
  }
  for (let j = 0; j < width; j++) {
    a[j * m + j] += shiftAt(shift, rows[j]);
    for (let i = j; i < m; i++) a[j * m + i] = a[j * m + i] * scale[rows[i]] * scale[rows[j]];
  }
  return { a, rows, delayed: [] };
}

/** A front with its children's delayed columns put first. */
function withDelayed(front: OpenFront): Front {
  const extra = front.delayed.reduce((sum, { count }) => sum + count, 0);
  if (extra === 0) return front;
  const own = front.rows.length;
  const m = own + extra;
  const a = allocateFactor(m * m);
  const rows = new Int32Array(m);
  rows.set(front.rows, extra);
  extendAdd(front.a, 0, own, identityPermutation(own), 0, own, a, extra * (m + 1), m);
  let next = 0;
  for (const { child, count, places } of front.delayed) {
    const all = new Int32Array(count + places.length);
    for (let i = 0; i < all.length; i++) all[i] = i < count ? next + i : extra + places[i - count];
    const stride = child.rows.length;
    extendAdd(child.a, child.width * (stride + 1), stride, all, 0, count, a, 0, m);
    rows.set(child.rows.subarray(child.width, child.width + count), next);
    next += count;
  }
  return { a, rows };
}

export function factorFronts(
  nodes: Supernodes,
  layout: FrontLayout,
  matrix: ScaledMatrix,
  factoriser: FrontFactoriser,
): Panel[] {
  const open = new Map<number, OpenFront>();
  const frontOf = (s: number) => open.get(s) ?? openFront(s, nodes, layout, matrix);
  const panels: Panel[] = [];
  for (let s = 0; s < nodes.count; s++) {
    const { a, rows } = withDelayed(frontOf(s));
    open.delete(s);
    const places = layout.inParent.subarray(layout.rowStart[s], layout.rowStart[s + 1]);
    const m = rows.length;
    const candidates = m - places.length;
    const width = factoriser.eliminate({ a, rows }, candidates);
    if (width > 0) panels.push({ a: width === m ? a : a.slice(0, width * m), rows, width });
    if (nodes.parent[s] < 0) continue;

    const parent = frontOf(nodes.parent[s]);
    open.set(nodes.parent[s], parent);
    extendAdd(
      a,
      candidates * (m + 1),
      m,
      places,
      0,
      places.length,
      parent.a,
      0,
      parent.rows.length,
    );
    if (width === candidates) continue;
    const child = { a: a.slice(0, candidates * m), rows, width };
    parent.delayed.push({ child, count: candidates - width, places });
  }
  return panels;
}
