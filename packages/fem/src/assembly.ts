import type { SparseMatrix } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import { elementsAtNodes } from "./mesh/topology.ts";
import type { Structure } from "./structure.ts";

/** The sparsity pattern of a structure's matrices, analysed once, and the way into it. */
export interface Assembler {
  readonly structure: Structure;
  /** A symmetric matrix of zeros. All matrices of one assembler share their index arrays. */
  createMatrix(): SparseMatrix;
  /**
   * Adds the matrix of element e to the `values` of such a matrix. `local` is column-major, of the
   * order of the element's unknowns (fixed ones included); only its lower triangle is read.
   */
  add(values: Float64Array, e: number, local: Float64Array): void;
}

/**
 * Analyses the pattern. With several `fields`, such as coupled load cases, unknown u of field l has
 * the index `u * fields + l`, in the local matrices as in the global one.
 */
export function createAssembler(structure: Structure, fields = 1): Assembler {
  const { mesh, unknownOf } = structure;
  const { nodes, nodeStart, nodeCount } = mesh;
  const width = structure.components * fields;
  const order = structure.unknownCount * fields;

  const indexOf = new Int32Array(width * nodeCount).fill(-1);
  const first = new Int32Array(nodeCount + 1);
  for (let node = 0, next = 0; node < nodeCount; node++) {
    for (let k = node * width; k < (node + 1) * width; k++) {
      if (unknownOf[Math.floor(k / fields)] >= 0) indexOf[k] = next++;
    }
    first[node + 1] = next;
  }
  const { columnStart, rowIndex, pairStart, shifts } = analyse(structure, first);

  function add(values: Float64Array, e: number, local: Float64Array): void {
    const base = nodeStart[e];
    const count = nodeStart[e + 1] - base;
    const m = count * width;
    let pair = pairStart[e];
    for (let p = 0; p < count; p++) {
      const a = nodes[base + p] * width;
      for (let q = 0; q <= p; q++) {
        const b = nodes[base + q] * width;
        const shift = shifts[pair++];
        // The node with the lower number gives the columns.
        const ordered = a >= b;
        const columns = ordered ? b : a;
        const rows = ordered ? a : b;
        const rowStep = ordered ? 1 : m;
        const columnStep = ordered ? m : 1;
        const corner = (p + q * m) * width;
        for (let j = 0; j < width; j++) {
          const column = indexOf[columns + j];
          if (column < 0) continue;
          const to = columnStart[column] - column + shift;
          const from = corner + j * columnStep;
          for (let i = p === q ? j : 0; i < width; i++) {
            const row = indexOf[rows + i];
            if (row >= 0) values[to + row] += local[from + i * rowStep];
          }
        }
      }
    }
  }

  const pattern = { rows: order, columns: order, symmetric: true, columnStart, rowIndex };
  const createMatrix = () => ({ ...pattern, values: new Float64Array(rowIndex.length) });
  return { structure, createMatrix, add };
}

/**
 * The pattern, and one shift for each pair of nodes of each element: entry (row, column) of the
 * pair is stored at `columnStart[column] − column + shift + row`.
 */
function analyse({ mesh }: Structure, first: Int32Array) {
  const { nodes, nodeStart, nodeCount, elementCount } = mesh;
  const around = elementsAtNodes(mesh);
  const pairStart = new Int32Array(elementCount + 1);
  for (let e = 0; e < elementCount; e++) {
    const count = nodeStart[e + 1] - nodeStart[e];
    pairStart[e + 1] = pairStart[e] + (count * (count + 1)) / 2;
  }
  const seenFrom = new Int32Array(nodeCount);
  const later = new Int32Array(nodeCount);

  /** Lists node a and its neighbours of higher number in `later`, ascending. */
  function listLater(a: number): number {
    let count = 0;
    for (let k = around.start[a]; k < around.start[a + 1]; k++) {
      const e = around.elements[k];
      for (let p = nodeStart[e]; p < nodeStart[e + 1]; p++) {
        const b = nodes[p];
        if (b < a || seenFrom[b] === a) continue;
        seenFrom[b] = a;
        let at = count++;
        for (; at > 0 && later[at - 1] > b; at--) later[at] = later[at - 1];
        later[at] = b;
      }
    }
    return count;
  }

  const columnStart = new Int32Array(first[nodeCount] + 1);
  seenFrom.fill(-1);
  for (let a = 0; a < nodeCount; a++) {
    let length = 0;
    for (let k = listLater(a) - 1; k >= 0; k--) length += first[later[k] + 1] - first[later[k]];
    for (let column = first[a]; column < first[a + 1]; column++) {
      columnStart[column + 1] = columnStart[column] + length--;
      if (columnStart[column + 1] < 0)
        throw new InputError("the stiffness matrix has more than 2³¹ entries");
    }
  }

  const rowIndex = new Int32Array(columnStart[first[nodeCount]]);
  const shifts = new Int32Array(pairStart[elementCount]);
  const shiftOf = new Int32Array(nodeCount);
  seenFrom.fill(-1);
  for (let a = 0; a < nodeCount; a++) {
    const count = listLater(a);
    for (let k = 0, offset = first[a]; k < count; k++) {
      const b = later[k];
      shiftOf[b] = offset - first[b];
      offset += first[b + 1] - first[b];
      for (let column = first[a]; column < first[a + 1]; column++) {
        const to = columnStart[column] - column + shiftOf[b];
        for (let row = Math.max(column, first[b]); row < first[b + 1]; row++)
          rowIndex[to + row] = row;
      }
    }
    for (let k = around.start[a]; k < around.start[a + 1]; k++) {
      const e = around.elements[k];
      const base = nodeStart[e];
      const p = nodes.indexOf(a, base) - base;
      for (let q = 0; q < nodeStart[e + 1] - base; q++) {
        const pair = p > q ? (p * (p + 1)) / 2 + q : (q * (q + 1)) / 2 + p;
        if (nodes[base + q] >= a) shifts[pairStart[e] + pair] = shiftOf[nodes[base + q]];
      }
    }
  }
  return { columnStart, rowIndex, pairStart, shifts };
}
