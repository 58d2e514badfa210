/** Compliances and matrix inequalities in full, with dense derivatives by the designed sizes. */
import type { SparseMatrix } from "@loewner/linalg";
import { axpy } from "@loewner/linalg/vectors";
import { type Point, solveEach } from "../barrier/point.ts";
import { loadDerivatives } from "../barrier/statics-part.ts";
import { type Columns, combination, gather, projections, scaledColumns } from "../model/columns.ts";
import type { Program, Stability } from "../program.ts";

const unitVector = (length: number, k: number) => new Float64Array(length).fill(1, k, k + 1);

export class FullDerivatives {
  readonly point: Point;
  readonly #program: Program;
  readonly #designed: readonly number[];
  readonly #loads: (ReturnType<typeof loadDerivatives> & { du: Float64Array[] })[] = [];

  constructor(program: Program, designed: readonly number[], point: Point) {
    this.point = point;
    this.#program = program;
    this.#designed = designed;
  }

  /** Those of a load case, and the change du of its displacements with each designed size. */
  load(l: number) {
    if (this.#loads[l]) return this.#loads[l];
    const { structure } = this.#program.model;
    const { sizes, displacements, system } = this.point;
    const load = loadDerivatives(this.#program, this.point, l, displacements[l]);
    const opposite = load.columns.map((entry) => -entry);
    const pushes = this.#designed.map((e) =>
      combination(structure, opposite, unitVector(sizes.length, e)),
    );
    this.#loads[l] = { ...load, du: solveEach(system, pushes) };
    return this.#loads[l];
  }

  /** Adds α (Cᵀ du + duᵀ C) to a Hessian of this order, whose first rows are the designed sizes. */
  addCoupling(alpha: number, C: Columns, l: number, hessian: Float64Array, order: number): void {
    this.load(l).du.forEach((du, j) => {
      const column = projections(this.#program.model.structure, C, du);
      this.#designed.forEach((e, i) => {
        hessian[i + j * order] += alpha * column[e];
        hessian[j + i * order] += alpha * column[e];
      });
    });
  }

  /** The derivative of K − limit · Q by designed size j, on the pattern of K. */
  slope({ limit, load }: Stability, j: number): Float64Array {
    const { structure, assembler, stiffnesses, masses, geometric } = this.#program.model;
    const e = this.#designed[j];
    const { values } = assembler.createMatrix();
    assembler.add(values, e, stiffnesses.of(e));
    if (load === undefined) {
      assembler.add(
        values,
        e,
        masses.of(e).map((entry) => -limit * entry),
      );
      return values;
    }
    const { sizes, displacements } = this.point;
    const change = scaledColumns(structure, gather(structure, this.load(load).du[j]), sizes);
    for (let k = structure.unknownStart[e]; k < structure.unknownStart[e + 1]; k++) {
      change[k] += displacements[load][structure.unknowns[k]] ?? 0;
    }
    axpy(limit, geometric.sum(assembler, geometric.stresses(change)).values, values);
    return values;
  }

  /** The columns C for which ⟨Y, G⟩ has the Hessian Cᵀ du + duᵀ C. Y is a lower triangle. */
  bucklingColumns(Y: SparseMatrix): Columns {
    const { structure, stiffnesses, geometric } = this.#program.model;
    const pairs = geometric.zeroPairs();
    for (let j = 0; j < Y.columns; j++) {
      const column = new Float64Array(Y.rows);
      for (let k = Y.columnStart[j]; k < Y.columnStart[j + 1]; k++)
        column[Y.rowIndex[k]] = Y.values[k];
      geometric.addPairs(
        1,
        geometric.across(unitVector(Y.rows, j)),
        geometric.across(column),
        pairs,
      );
    }
    const C = geometric.forces(pairs);
    const adjoint = combination(structure, C, this.point.sizes);
    this.point.system.solve(adjoint);
    axpy(-1, stiffnesses.times(adjoint), C);
    return C;
  }
}
