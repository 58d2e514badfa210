import type { Kernels } from "@loewner/linalg";
import {
  type AssembledHessian,
  addProduct,
  type Hessian,
  SymmetricSum,
} from "@loewner/newton/toolkit";
import type { Preconditioner } from "@loewner/pcg";
import { ImplicitSchur, SchurComplement } from "@loewner/schur";
import type { Program } from "./program.ts";
import type { Fields, Term } from "./terms/term.ts";

/** The Hessian of the augmented Lagrangian: that of the Lagrangian, plus S′ᵀ ψ″ S′ for each term. */
export class LagrangianHessian implements Hessian {
  readonly size: number;
  readonly convex: boolean;
  readonly #program: Program;
  readonly #terms: readonly Term[];
  readonly #fields: Fields;
  readonly #kernels: Kernels;
  /** By whether a border is allowed. */
  readonly #builders = new Map<boolean, { schur: SchurComplement; sum: SymmetricSum }>();

  constructor(program: Program, terms: readonly Term[], fields: Fields, kernels: Kernels) {
    this.size = program.jacobian.variables;
    this.convex = program.convex;
    this.#program = program;
    this.#terms = terms;
    this.#fields = fields;
    this.#kernels = kernels;
  }

  multiply(v: Float64Array, out: Float64Array): void {
    const { jacobian, secondDerivatives } = this.#program;
    jacobian.apply(v, 0, this.#fields.change);
    for (const term of this.#terms) term.multiply();
    jacobian.adjoint(this.#fields.image, out);
    for (const entries of secondDerivatives) addProduct(entries, v, out);
  }

  diagonal(out: Float64Array): void {
    const { jacobian, secondDerivatives } = this.#program;
    const { matrix, row, value } = jacobian.problem.entries;
    out.fill(0);
    for (const [b, term] of this.#terms.entries()) {
      term.addDiagonal?.(out);
      if (!term.rowWeights) continue;
      for (let e = jacobian.entryStart[b]; e < jacobian.entryStart[b + 1]; e++) {
        out[matrix[e] - 1] += Math.abs(term.rowWeights[row[e]]) * value[e] ** 2;
      }
    }
    for (const { row, column, values } of secondDerivatives) {
      for (let k = 0; k < row.length; k++)
        if (row[k] === column[k]) out[row[k]] += Math.abs(values[k]);
    }
  }

  /** A diagonal plus the terms that the few large eigenvalues of Ŵ and Z contribute. */
  lowRankPreconditioner(): Preconditioner {
    const implicit = new ImplicitSchur(this.#program.jacobian, this.#kernels);
    for (const term of this.#terms) term.addHessian(implicit);
    return implicit.preconditioner();
  }

  assemble(allowBorder: boolean): AssembledHessian {
    const { jacobian, affine, secondDerivatives } = this.#program;
    const options = {
      kernels: this.#kernels,
      border: allowBorder && ("rows" as const),
      varying: !affine || jacobian.problem.entries.value.includes(0),
    };
    const { schur, sum } = this.#builders.get(allowBorder) ?? {
      schur: new SchurComplement(jacobian, options),
      sum: new SymmetricSum(),
    };
    this.#builders.set(allowBorder, { schur, sum });
    schur.clear();
    let negative = 0;
    for (const [b, term] of this.#terms.entries()) {
      term.addHessian(schur);
      if (schur.matrix.rows === this.size) continue;
      term.rowWeights?.forEach((weight, r) => {
        if (weight > 0 && schur.borderRow(b, r) >= 0) negative++;
      });
    }
    return { matrix: sum.add(schur.finish(), secondDerivatives), negative };
  }

  /** Releases the threads of the assembly. */
  dispose(): void {
    for (const { schur } of this.#builders.values()) schur.dispose();
  }
}
