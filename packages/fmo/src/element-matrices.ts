/* The dense matrices of one element: its stiffness, and how its nodal forces depend on its section. */
import type { Kernels } from "@loewner/linalg";
import type { Layup } from "./layup.ts";
import type { Packing } from "./packing.ts";
import type { StrainOperator } from "./strain-operator.ts";

export class ElementMatrices {
  private readonly operator: StrainOperator;
  private readonly kernels: Kernels;
  private readonly width: number;
  private readonly columns: number;
  /** For each term of a stress: its packed coordinate, its component, and the strain's. */
  private readonly terms: Int32Array;
  private readonly factors: Float64Array;
  /** The stress field of each packed coordinate. Most of it stays zero. */
  private readonly stresses: Float64Array;
  private stressedPoints = 0;
  private readonly weighted: Float64Array;

  constructor(layup: Layup, packing: Packing, operator: StrainOperator, kernels: Kernels) {
    const terms: number[] = [];
    const factors: number[] = [];
    let r = 0;
    for (const { block, corners } of layup.parts) {
      for (let c = 0; c < layup.orders[block]; c++) {
        for (let a = 0; a <= c; a++, r++) {
          for (const [row, column] of corners) {
            terms.push(r, row + a, column + c, r, row + c, column + a);
            factors.push(...(a === c ? [1, 1] : [Math.SQRT1_2, Math.SQRT1_2]));
          }
        }
      }
    }
    this.operator = operator;
    this.kernels = kernels;
    this.width = layup.width;
    this.columns = packing.sectionLength;
    this.terms = Int32Array.from(terms);
    this.factors = Float64Array.from(factors);
    this.stresses = new Float64Array(operator.fieldSize * this.columns);
    this.weighted = new Float64Array(operator.fieldSize * operator.mostUnknowns);
  }

  /** out ← the stiffness matrix of element e for a section, in full. */
  stiffness(e: number, section: Float64Array, out: Float64Array): void {
    const { operator, kernels, width: s, weighted } = this;
    const n = operator.unknownCount(e);
    const points = operator.points(e);
    const b = operator.matrixOf(e);
    const rows = n * points;
    if (s === 3) operator.times(rows, b, 0, section, 0, weighted);
    else kernels.gemm(false, false, rows, s, s, 1, b, rows, section, s, 0, weighted, rows);
    kernels.gemm(false, true, n, n, points * s, 1, weighted, n, b, n, 0, out, n);
  }

  /** out ← `scale` times F, which takes a packed section to the nodal forces under a strain. */
  sensitivities(
    e: number,
    scale: number,
    strains: Float64Array,
    at: number,
    out: Float64Array,
  ): void {
    const { operator, terms, factors, stresses, columns } = this;
    const n = operator.unknownCount(e);
    const points = operator.points(e);
    const depth = points * this.width;
    if (points !== this.stressedPoints) stresses.fill(0);
    this.stressedPoints = points;
    for (let k = 0; k < factors.length; k++) {
      const to = terms[3 * k] * depth + terms[3 * k + 1] * points;
      const from = at + terms[3 * k + 2] * points;
      for (let p = 0; p < points; p++) stresses[to + p] = factors[k] * strains[from + p];
    }
    const b = operator.matrixOf(e);
    this.kernels.gemm(false, false, n, columns, depth, scale, b, n, stresses, depth, 0, out, n);
  }
}
