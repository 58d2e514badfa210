// Supernodal Cholesky by the multifrontal method (Duff and Reid, 1983). A front's pivot columns are
// assembled in their final place in the factor. Its update matrix goes into the parent's front as
// soon as it is complete, so that only the fronts on one path of the tree are alive at a time.
import { extendAdd } from "../extend-add.ts";
import type { SymmetricMatrix } from "../linear-solver.ts";
import { allocateFactor, type SparsePlan, shiftAt } from "../plan.ts";
import { backwardPanel, forwardPanel } from "../substitution.ts";
import { type FrontLayout, layOutFronts, type Supernodes } from "../supernodes.ts";
import type { CholeskyFactor } from "./factor.ts";
import { type PanelFactoriser, PLAIN_WORK } from "./panel.ts";

/**
 * Places the update matrices. Fronts of even and of odd depth have a stack each, growing from the
 * two ends of one array, so that a parent can be opened while its first child is still needed.
 */
export function placeUpdates({ count, parent, firstColumn, height }: Supernodes) {
  const odd = new Uint8Array(count);
  for (let s = count - 1; s >= 0; s--) odd[s] = parent[s] < 0 ? 0 : 1 - odd[parent[s]];
  const area = (s: number) => (height[s] - firstColumn[s + 1] + firstColumn[s]) ** 2;
  const start = new Float64Array(count).fill(-1);
  const used = [0, 0];
  let size = 0;
  const open = (s: number) => {
    if (s < 0 || start[s] >= 0) return;
    start[s] = used[odd[s]];
    used[odd[s]] += area(s);
    size = Math.max(size, used[0] + used[1]);
  };
  for (let s = 0; s < count; s++) {
    open(s);
    open(parent[s]);
    used[odd[s]] -= area(s);
  }
  return { size, start: Int32Array.from(start, (at, s) => (odd[s] ? size - at - area(s) : at)) };
}

/** Clears an m × k panel. A wide one is cleared from the diagonal down, at half the cost. */
function clearLower(a: Float64Array, at: number, m: number, k: number): void {
  if (k < 200) a.fill(0, at, at + m * k);
  else for (let j = 0; j < k; j++) a.fill(0, at + j * m + j, at + (j + 1) * m);
}

export class MultifrontalCholesky implements CholeskyFactor {
  private readonly nodes: Supernodes;
  private readonly layout: FrontLayout;
  private readonly panels: PanelFactoriser;
  private readonly l: Float64Array;
  private readonly panelStart: Int32Array;
  private readonly updates: Float64Array;
  private readonly updateStart: Int32Array;
  private readonly opened: Uint8Array;
  private readonly permuted: Float64Array;
  private readonly gathered: Float64Array;

  constructor({ pattern, nodes }: SparsePlan, panels: PanelFactoriser) {
    const { count, firstColumn, height } = nodes;
    const { size, start } = placeUpdates(nodes);
    this.l = allocateFactor(nodes.entries);
    this.updates = allocateFactor(size);
    this.updateStart = start;
    this.nodes = nodes;
    this.layout = layOutFronts(pattern, nodes);
    this.panels = panels;
    this.panelStart = new Int32Array(count + 1);
    for (let s = 0; s < count; s++) {
      const width = firstColumn[s + 1] - firstColumn[s];
      this.panelStart[s + 1] = this.panelStart[s] + width * height[s];
    }
    this.opened = new Uint8Array(count);
    this.permuted = new Float64Array(pattern.rows);
    this.gathered = new Float64Array(height.reduce((most, m) => Math.max(most, m), 0));
  }

  factor({ values }: SymmetricMatrix, shift: number | Float64Array): number[] | undefined {
    const { count, parent, firstColumn, height, permutation } = this.nodes;
    const { panels, opened } = this;
    panels.replaced = [];
    opened.fill(0);
    for (let s = 0; s < count; s++) {
      if (!opened[s]) this.open(s, values, shift);
      const width = firstColumn[s + 1] - firstColumn[s];
      if (!panels.factor(this.l, this.panelStart[s], height[s], width, firstColumn[s])) return;
      if (parent[s] < 0) continue;
      this.formUpdate(s, width);
      if (!opened[parent[s]]) this.open(parent[s], values, shift);
      this.passUpdate(s);
    }
    return panels.replaced.map((column) => permutation[column]).sort((i, j) => i - j);
  }

  /** Clears a front, and fills in the entries of the matrix. */
  private open(s: number, values: Float64Array, shift: number | Float64Array): void {
    const { firstColumn, height, permutation } = this.nodes;
    const { entryStart, source, target } = this.layout;
    const { l } = this;
    const at = this.panelStart[s];
    const below = height[s] - firstColumn[s + 1] + firstColumn[s];
    clearLower(l, at, height[s], height[s] - below);
    clearLower(this.updates, this.updateStart[s], below, below);
    for (let k = entryStart[s], end = entryStart[s + 1]; k < end; k++) {
      l[at + target[k]] = values[source[k]];
    }
    for (let j = firstColumn[s], p = at; j < firstColumn[s + 1]; j++, p += height[s] + 1) {
      l[p] += shiftAt(shift, permutation[j]);
      this.panels.diagonal[j] = l[p];
    }
    this.opened[s] = 1;
  }

  /** U ← U − L₂₁ L₂₁ᵀ. */
  private formUpdate(s: number, width: number): void {
    const { l, updates } = this;
    const m = this.nodes.height[s];
    const n = m - width;
    const below = this.panelStart[s] + width;
    const at = this.updateStart[s];
    if (n * n * width > 2 * PLAIN_WORK) {
      const { kernels } = this.panels;
      kernels.syrk(false, n, width, -1, l.subarray(below), m, 1, updates.subarray(at), n);
      return;
    }
    for (let column = below; column < below + width * m; column += m) {
      for (let j = 0; j < n; j++) {
        const factor = l[column + j];
        for (let i = j; i < n; i++) updates[at + j * n + i] -= factor * l[column + i];
      }
    }
  }

  private passUpdate(s: number): void {
    const { parent, firstColumn, height } = this.nodes;
    const { rowStart, inParent } = this.layout;
    const { updates } = this;
    const p = parent[s];
    const places = inParent.subarray(rowStart[s], rowStart[s + 1]);
    const n = places.length;
    const width = firstColumn[p + 1] - firstColumn[p];
    const below = height[p] - width;
    let pivots = 0;
    while (pivots < n && places[pivots] < width) pivots++;
    const from = this.updateStart[s];
    const corner = this.updateStart[p] - width * (below + 1);
    extendAdd(updates, from, n, places, 0, pivots, this.l, this.panelStart[p], height[p]);
    extendAdd(updates, from, n, places, pivots, n, updates, corner, below);
  }

  triangle(): ReturnType<CholeskyFactor["triangle"]> {
    const { count, permutation, firstColumn, height, entries } = this.nodes;
    const { rowStart, rows } = this.layout;
    const n = permutation.length;
    const columnStart = new Int32Array(n + 1);
    const [rowIndex, values] = [new Int32Array(entries), new Float64Array(entries)];
    let used = 0;
    for (let s = 0; s < count; s++) {
      const [first, width] = [firstColumn[s], firstColumn[s + 1] - firstColumn[s]];
      for (let j = 0, at = this.panelStart[s]; j < width; j++, at += height[s]) {
        for (let i = j; i < height[s]; i++) {
          if (this.l[at + i] === 0) continue;
          rowIndex[used] = i < width ? first + i : rows[rowStart[s] + i - width];
          values[used++] = this.l[at + i];
        }
        columnStart[first + j + 1] = used;
      }
    }
    const kept = { rowIndex: rowIndex.subarray(0, used), values: values.subarray(0, used) };
    const lower = { rows: n, columns: n, symmetric: false, columnStart, ...kept };
    return { lower, permutation: permutation.slice() };
  }

  solveLower(b: Float64Array, count: number): void {
    const { permutation, firstColumn, height } = this.nodes;
    const { rowStart, rows } = this.layout;
    const { permuted, gathered: x } = this;
    const n = permutation.length;
    for (let at = 0; at < b.length; at += n) {
      for (let k = 0; k < n; k++) permuted[k] = b[at + permutation[k]];
      b.set(permuted, at);
    }
    for (let s = 0; s < this.nodes.count; s++) {
      const first = firstColumn[s];
      const width = firstColumn[s + 1] - first;
      const m = height[s];
      const offset = rowStart[s] - width;
      for (let at = 0; at < count * n; at += n) {
        let zero = true;
        for (let j = 0; j < width; j++) {
          x[j] = b[at + first + j];
          zero &&= x[j] === 0;
        }
        if (zero) continue;
        for (let i = width; i < m; i++) x[i] = 0;
        forwardPanel(this.l, this.panelStart[s], m, width, x);
        for (let j = 0; j < width; j++) b[at + first + j] = x[j];
        for (let i = width; i < m; i++) b[at + rows[offset + i]] += x[i];
      }
    }
  }

  solveUpper(b: Float64Array, count: number): void {
    const { permutation, firstColumn, height } = this.nodes;
    const { rowStart, rows } = this.layout;
    const { permuted, gathered: x } = this;
    const n = permutation.length;
    for (let s = this.nodes.count - 1; s >= 0; s--) {
      const first = firstColumn[s];
      const width = firstColumn[s + 1] - first;
      const m = height[s];
      const offset = rowStart[s] - width;
      for (let at = 0; at < count * n; at += n) {
        for (let j = 0; j < width; j++) x[j] = b[at + first + j];
        for (let i = width; i < m; i++) x[i] = b[at + rows[offset + i]];
        backwardPanel(this.l, this.panelStart[s], m, width, x);
        for (let j = 0; j < width; j++) b[at + first + j] = x[j];
      }
    }
    for (let at = 0; at < b.length; at += n) {
      for (let k = 0; k < n; k++) permuted[permutation[k]] = b[at + k];
      b.set(permuted, at);
    }
  }
}
