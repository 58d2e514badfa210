// Multifrontal LDLᵀ. A column without a stable pivot is delayed: it joins the parent's front, where
// it has more partners (Duff and Reid, 1983).
import { extendAdd } from "../extend-add.ts";
import { frontFlops } from "../ordering/elimination-tree.ts";
import { identityPermutation } from "../ordering/graph.ts";
import { type SparsePlan, shiftAt } from "../plan.ts";
import { type FrontLayout, layOutFronts, type Supernodes } from "../supernodes.ts";
import type { Front, FrontFactoriser } from "./front.ts";
import { FrontMemory } from "./memory.ts";

/** Each is tried while the one before delays so many pivots that the factor would fill up. */
const THRESHOLDS = [0.02, 1e-4, 1e-7, 1e-10, 1e-14];
const DELAY_FACTOR = 100;
const FREE_FLOPS = 1e9;
/** An operation of a failed trial takes as long as so many in the kernels. */
const TRIAL_FLOPS = 50;

/** The first `width` columns of `a` are columns of L. */
export interface Panel extends Front {
  readonly width: number;
}

/** Columns that a child could not eliminate, and the places of its other rows in the parent. */
interface Delayed {
  readonly columns: Float64Array;
  readonly rows: Int32Array;
  readonly places: Int32Array;
}

interface OpenFront extends Front {
  readonly delayed: Delayed[];
}

interface ScaledMatrix {
  readonly values: Float64Array;
  readonly shift: number | Float64Array;
  readonly scale: Float64Array;
}

export class MultifrontalLdlt {
  private readonly nodes: Supernodes;
  private readonly layout: FrontLayout;
  /** Room for the rows of each front before any delay. */
  private readonly frontRows: Int32Array;
  private readonly memory = new FrontMemory();

  constructor({ pattern, nodes }: SparsePlan) {
    this.nodes = nodes;
    this.layout = layOutFronts(pattern, nodes);
    this.frontRows = new Int32Array(pattern.rows + this.layout.rows.length);
  }

  factor(matrix: ScaledMatrix, factoriser: FrontFactoriser): Panel[] {
    const affordable = DELAY_FACTOR * this.nodes.flops + FREE_FLOPS;
    for (let k = 0; ; k++) {
      const budget = k + 1 < THRESHOLDS.length ? affordable : Number.POSITIVE_INFINITY;
      const panels = this.attempt(matrix, factoriser, THRESHOLDS[k], budget);
      if (panels) return panels;
    }
  }

  /** Gives nothing as soon as delays would take the operations beyond the budget. */
  private attempt(
    matrix: ScaledMatrix,
    factoriser: FrontFactoriser,
    threshold: number,
    budget: number,
  ): Panel[] | undefined {
    const { nodes, layout, memory } = this;
    const open = new Map<number, OpenFront>();
    const panels: Panel[] = [];
    factoriser.reset();
    memory.reset();
    for (let s = 0, flops = 0; s < nodes.count; s++) {
      const front = open.get(s) ?? this.open(s, matrix);
      open.delete(s);
      const places = layout.inParent.subarray(layout.rowStart[s], layout.rowStart[s + 1]);
      const m = front.delayed.reduce((sum, { rows }) => sum + rows.length, front.rows.length);
      const candidates = m - places.length;
      flops += frontFlops(candidates, m);
      if (flops + TRIAL_FLOPS * factoriser.wasted > budget) return undefined;

      const { a, rows } = this.withDelayed(front, m);
      const p = nodes.parent[s];
      const width = factoriser.eliminate({ a, rows }, candidates, p < 0 ? undefined : threshold);
      if (width > 0) panels.push({ a: memory.keep(a, width * m), rows, width });
      if (p >= 0) {
        const parent = open.get(p) ?? this.open(p, matrix);
        open.set(p, parent);
        const stride = parent.rows.length;
        extendAdd(a, candidates * (m + 1), m, places, 0, places.length, parent.a, 0, stride);
        if (width < candidates) {
          const columns = memory.take((candidates - width) * m);
          columns.set(a.subarray(width * m, candidates * m));
          parent.delayed.push({ columns, rows: rows.subarray(width, candidates), places });
        }
      }
      memory.release(a);
    }
    return panels;
  }

  private open(s: number, { values, shift, scale }: ScaledMatrix): OpenFront {
    const { firstColumn, permutation, height } = this.nodes;
    const { layout } = this;
    const m = height[s];
    const width = firstColumn[s + 1] - firstColumn[s];
    const a = this.memory.take(m * m);
    const at = firstColumn[s] + layout.rowStart[s];
    const rows = this.frontRows.subarray(at, at + m);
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

  /** A front enlarged to order m by its children's delayed columns, which go first. */
  private withDelayed(front: OpenFront, m: number): Front {
    const own = front.rows.length;
    const extra = m - own;
    if (extra === 0) return front;
    const a = this.memory.take(m * m);
    const rows = new Int32Array(m);
    rows.set(front.rows, extra);
    extendAdd(front.a, 0, own, identityPermutation(own), 0, own, a, extra * (m + 1), m);
    this.memory.release(front.a);
    let next = 0;
    for (const { columns, rows: names, places } of front.delayed) {
      const count = names.length;
      const all = new Int32Array(count + places.length);
      for (let i = 0; i < all.length; i++)
        all[i] = i < count ? next + i : extra + places[i - count];
      const stride = columns.length / count;
      extendAdd(columns, stride - all.length, stride, all, 0, count, a, 0, m);
      this.memory.release(columns);
      rows.set(names, next);
      next += count;
    }
    return { a, rows };
  }
}
