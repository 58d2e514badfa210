import type { Kernels } from "@loewner/linalg";
import {
  type AssembledHessian,
  addProduct,
  type Hessian,
  SymmetricSum,
} from "@loewner/newton/toolkit";
import type { Preconditioner } from "@loewner/pcg";
import { type BlockMap, ImplicitSchur, SchurComplement } from "@loewner/schur";
import { LongCones } from "./long-cones.ts";
import { INEQUALITIES, type Program } from "./program.ts";
import type { Fields, Term } from "./terms/term.ts";

/** The Hessian of the augmented Lagrangian: that of the Lagrangian, plus S′ᵀ ψ″ S′ for each term. */
export class LagrangianHessian implements Hessian {
  readonly size: number;
  readonly convex: boolean;
  readonly #program: Program;
  readonly #terms: readonly Term[];
  readonly #fields: Fields;
  readonly #kernels: Kernels;
  readonly #longCones: LongCones | undefined;
  /** By whether a border is allowed. */
  readonly #builders = new Map<boolean, { schur: SchurComplement; sum: SymmetricSum }>();

  constructor(program: Program, terms: readonly Term[], fields: Fields, kernels: Kernels) {
    this.size = program.jacobian.variables;
    this.convex = program.convex;
    this.#program = program;
    this.#terms = terms;
    this.#fields = fields;
    this.#kernels = kernels;
    this.#longCones = LongCones.of(program.jacobian);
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

  /** The map whose pattern the assembled Hessian has. */
  get assemblyMap(): BlockMap {
    return this.#longCones?.map ?? this.#program.jacobian;
  }

  assemble(allowBorder: boolean): AssembledHessian {
    const { jacobian, affine, secondDerivatives } = this.#program;
    const cones = this.#longCones;
    const options = {
      kernels: this.#kernels,
      border: allowBorder && ("rows" as const),
      varying: !affine || cones !== undefined || jacobian.problem.entries.value.includes(0),
    };
    cones?.clear();
    for (const [b, term] of this.#terms.entries()) if (cones?.takes(b)) term.addHessian(cones);
    const { schur, sum } = this.#builders.get(allowBorder) ?? {
      schur: new SchurComplement(this.assemblyMap, options),
      sum: new SymmetricSum(),
    };
    this.#builders.set(allowBorder, { schur, sum });
    schur.clear();
    let negative = 0;
    const countBorder = (b: number, weights?: Float64Array): void => {
      for (let r = 0; weights && schur.matrix.rows > this.size && r < weights.length; r++) {
        if (weights[r] > 0 && schur.borderRow(b, r) >= 0) negative++;
      }
    };
    for (const [b, term] of this.#terms.entries()) {
      if (cones?.takes(b)) continue;
      term.addHessian(schur);
      countBorder(b, term.rowWeights);
    }
    if (cones) {
      schur.addDiagonal(INEQUALITIES, cones.weights);
      countBorder(INEQUALITIES, cones.weights);
    }
    return { matrix: sum.add(schur.finish(), secondDerivatives), negative };
  }

  /** Releases the threads of the assembly. */
  dispose(): void {
    for (const { schur } of this.#builders.values()) schur.dispose();
  }
}
