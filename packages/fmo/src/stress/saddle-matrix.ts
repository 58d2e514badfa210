/* The Newton matrix in the outer unknowns: sparse and indefinite, with a few dense rows around it. */
import { type Assembler, createAssembler, type Structure } from "@loewner/fem";
import {
  type Inertia,
  type Kernels,
  type LinearSolver,
  type LinearSystem,
  ldltSolver,
  type SparseMatrix,
} from "@loewner/linalg";
import { requireMemory } from "@loewner/problem/toolkit";
import { dotAt } from "../strain-operator.ts";

export class SaddleMatrix {
  /** The order of the sparse part, and of the border. */
  readonly order: number;
  readonly count: number;
  /** The border's columns beside the sparse part, and its corner. */
  readonly columns: Float64Array;
  readonly corner: Float64Array;
  private readonly structure: Structure;
  private readonly fields: number;
  private readonly assembler: Assembler;
  private readonly matrix: SparseMatrix;
  private readonly system: LinearSystem;
  private readonly cornerSystem: LinearSystem;
  private readonly solvedColumns: Float64Array;
  private local = new Float64Array(0);

  constructor(
    structure: Structure,
    fields: number,
    count: number,
    solver: LinearSolver,
    kernels: Kernels,
  ) {
    this.structure = structure;
    this.fields = fields;
    this.count = count;
    this.assembler = createAssembler(structure, fields);
    this.matrix = this.assembler.createMatrix();
    this.order = this.matrix.rows;
    this.system = solver.analyse(this.matrix);
    requireMemory(this.system.bytes, `stress limits on ${structure.mesh.elementCount} elements`);
    this.cornerSystem = ldltSolver({ kernels }).analyse({ rows: count, columns: count });
    this.columns = new Float64Array(count * this.order);
    this.solvedColumns = new Float64Array(count * this.order);
    this.corner = new Float64Array(count * count);
  }

  clear(): void {
    for (const values of [this.matrix.values, this.columns, this.corner]) values.fill(0);
  }

  /** Adds the lower triangle of an element's matrix, whose last rows are the border's. */
  add(e: number, matrix: Float64Array, size: number): void {
    const { fields, count, order, columns, corner } = this;
    const { unknownStart, unknowns } = this.structure;
    const m = (unknownStart[e + 1] - unknownStart[e]) * fields;
    const border = size - count;
    if (this.local.length < m * m) this.local = new Float64Array(m * m);
    const { local } = this;
    for (let j = 0; j < m; j++) {
      for (let i = j; i < m; i++) local[i + j * m] = matrix[i + j * size];
      const unknown = unknowns[unknownStart[e] + Math.floor(j / fields)];
      if (unknown < 0) continue;
      const at = unknown * fields + (j % fields);
      for (let k = 0; k < count; k++) columns[k * order + at] += matrix[border + k + j * size];
    }
    for (let j = 0; j < count; j++) {
      for (let i = j; i < count; i++)
        corner[i + j * count] += matrix[border + i + (border + j) * size];
    }
    this.assembler.add(this.matrix.values, e, local);
  }

  /** Adds an element's vector, laid out as its matrix, to one over all the unknowns. */
  scatter(e: number, local: Float64Array, out: Float64Array): void {
    const { fields, count, order } = this;
    const { unknownStart, unknowns } = this.structure;
    for (let k = unknownStart[e], from = 0; k < unknownStart[e + 1]; k++, from += fields) {
      if (unknowns[k] < 0) continue;
      for (let f = 0; f < fields; f++) out[unknowns[k] * fields + f] += local[from + f];
    }
    for (let k = 0; k < count; k++) out[order + k] += local[local.length - count + k];
  }

  /** The reverse of `scatter`. */
  gather(e: number, y: Float64Array, local: Float64Array): void {
    const { fields, count, order } = this;
    const { unknownStart, unknowns } = this.structure;
    for (let k = unknownStart[e], to = 0; k < unknownStart[e + 1]; k++) {
      for (let f = 0; f < fields; f++)
        local[to++] = unknowns[k] < 0 ? 0 : y[unknowns[k] * fields + f];
    }
    for (let k = 0; k < count; k++) local[local.length - count + k] = y[order + k];
  }

  /** The inertia of the whole matrix, by Haynsworth's (1968) formula; none if it is not finite. */
  factor(): Inertia | undefined {
    const { order, count, columns, solvedColumns } = this;
    const sparse = this.system.factor(this.matrix).inertia;
    if (!sparse) return undefined;
    solvedColumns.set(columns);
    this.system.solve(solvedColumns);
    const values = this.corner.map(
      (entry, k) =>
        entry -
        dotAt(order, columns, (k % count) * order, solvedColumns, Math.floor(k / count) * order),
    );
    const dense = this.cornerSystem.factor({ rows: count, columns: count, values }).inertia;
    return (
      dense && {
        positive: sparse.positive + dense.positive,
        negative: sparse.negative + dense.negative,
        zero: sparse.zero + dense.zero,
      }
    );
  }

  /** y ← the solution for the right-hand side y. */
  solve(y: Float64Array): void {
    const { order, count, solvedColumns } = this;
    const border = y.subarray(order);
    for (let j = 0; j < count; j++) border[j] -= dotAt(order, solvedColumns, j * order, y, 0);
    this.cornerSystem.solve(border);
    this.system.solve(y.subarray(0, order));
    for (let j = 0; j < count; j++) {
      for (let k = 0; k < order; k++) y[k] -= border[j] * solvedColumns[j * order + k];
    }
  }
}
