/**
 * The dense operations that carry all O(n³) work.
 *
 * Matrices are column-major: entry (i, j) of `a` is `a[i + j * lda]`. Pass a `subarray` for a
 * submatrix. Triangular and symmetric arguments use their lower triangle; the strict upper one is
 * neither read nor written. With `beta` = 0 the old contents of `c` are ignored, NaN included.
 */
export interface Kernels {
  readonly name: string;
  readonly threads: number;

  /** C ← α op(A) op(B) + β C, where C is m × n and k is the inner dimension. */
  gemm(
    transposeA: boolean,
    transposeB: boolean,
    m: number,
    n: number,
    k: number,
    alpha: number,
    a: Float64Array,
    lda: number,
    b: Float64Array,
    ldb: number,
    beta: number,
    c: Float64Array,
    ldc: number,
  ): void;

  /** As `gemm` with m = n, but for the lower triangle of C alone, at about half the cost. */
  gemmLower(
    transposeA: boolean,
    transposeB: boolean,
    n: number,
    k: number,
    alpha: number,
    a: Float64Array,
    lda: number,
    b: Float64Array,
    ldb: number,
    beta: number,
    c: Float64Array,
    ldc: number,
  ): void;

  /** C ← α op(A) op(A)ᵀ + β C, where op(A) is n × k. */
  syrk(
    transpose: boolean,
    n: number,
    k: number,
    alpha: number,
    a: Float64Array,
    lda: number,
    beta: number,
    c: Float64Array,
    ldc: number,
  ): void;

  /** B ← op(L)⁻¹ B (left) or B op(L)⁻¹ (right), where B is m × n. One column costs O(m²). */
  trsm(
    side: "left" | "right",
    transpose: boolean,
    m: number,
    n: number,
    l: Float64Array,
    ldl: number,
    b: Float64Array,
    ldb: number,
  ): void;

  /** y ← A x for a symmetric A of order n. */
  symv(n: number, a: Float64Array, lda: number, x: Float64Array, y: Float64Array): void;

  /** A ← L with A = L Lᵀ. False, with A spoilt, when A is not positive definite or holds NaN. */
  cholesky(n: number, a: Float64Array, lda: number): boolean;

  /** L ← (L Lᵀ)⁻¹. */
  choleskyInverse(n: number, l: Float64Array, ldl: number): void;

  /**
   * The eigenvalues of a symmetric A in ascending order. All of A is overwritten: by orthonormal
   * eigenvectors, one per column, if `vectors` is set. The values are NaN if A is not finite.
   */
  symmetricEigen(
    n: number,
    a: Float64Array,
    lda: number,
    values: Float64Array,
    vectors: boolean,
  ): void;

  /**
   * The product y ← L⁻¹ A L⁻ᵀ x, for a symmetric A. For kernels that can prepare the two matrices
   * to make many such products faster; callers use `inverseCongruence`.
   */
  prepareCongruence?(
    n: number,
    l: Float64Array,
    ldl: number,
    a: Float64Array,
    lda: number,
  ): Product | undefined;
}

export type Product = (x: Float64Array, y: Float64Array) => void;
