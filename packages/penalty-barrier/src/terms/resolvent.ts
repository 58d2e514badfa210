import { scaleInto } from "@loewner/linalg/vectors";
import { addCongruenceDiagonal, BlockPattern, mirrorLower, type SchurTerms } from "@loewner/schur";
import type { MatrixBlock } from "./matrix-block.ts";

/**
 * What the terms of a matrix that need only Z = (S + p I)⁻¹ have in common. Their Hessian is
 * ΔS ↦ power · sym(Ŵ ΔS Z), where power is that of Z in W.
 */
export abstract class ResolventTerm {
  protected readonly block: MatrixBlock;
  protected readonly pattern: BlockPattern;
  /** power · Z at the current point, and Z at the point last valued. */
  protected readonly z: Float64Array;
  protected readonly trialZ: Float64Array;
  protected abstract readonly power: number;
  protected abstract p: number;

  constructor(block: MatrixBlock) {
    this.block = block;
    this.pattern = new BlockPattern(block.jacobian, block.index, block.kernels);
    this.z = new Float64Array(block.n ** 2);
    this.trialZ = new Float64Array(block.n ** 2);
  }

  settle(): void {
    scaleInto(this.power, this.trialZ, this.z);
  }

  maxStep(limit: number): number {
    const { slack, change } = this.block.fields;
    return this.block.safeLength(slack, this.p, change, limit);
  }

  multiply(partial = true): void {
    const { fields, work } = this.block;
    this.pattern.multiply(fields.predicted, fields.change, work);
    this.pattern.symmetricProduct(work, this.z, fields.image, partial);
  }

  addHessian(schur: SchurTerms): void {
    schur.addCongruence(this.block.index, this.block.fields.predicted, this.z);
  }

  addDiagonal(out: Float64Array): void {
    const { jacobian, index, fields, kernels } = this.block;
    addCongruenceDiagonal(jacobian, index, [fields.predicted, this.z], 1, out, kernels);
  }

  /** Fills `trialZ`, and returns log det (S + p I); NaN if that matrix is not positive definite. */
  protected invert(): number {
    const { n, kernels, fields } = this.block;
    const z = this.trialZ;
    z.set(fields.trial);
    for (let i = 0; i < n; i++) z[i + i * n] += this.p;
    if (!kernels.cholesky(n, z, n)) return Number.NaN;
    let logDeterminant = 0;
    for (let i = 0; i < n; i++) logDeterminant += 2 * Math.log(z[i + i * n]);
    kernels.choleskyInverse(n, z, n);
    mirrorLower(n, z);
    return logDeterminant;
  }
}
