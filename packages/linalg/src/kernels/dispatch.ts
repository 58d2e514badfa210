import { InputError } from "../input.ts";
import type { Kernels, Product } from "./kernels.ts";
import { plainKernels as plain } from "./plain.ts";

/** Up to this many multiplications, plain loops beat a call into a library. */
const TINY_WORK = 512;
const TINY_ORDER = 12;

/** Foreign code trusts its dimensions, so a wrong one must stop here. */
function checkExtent(
  name: string,
  rows: number,
  columns: number,
  a: Float64Array,
  ld: number,
): void {
  if (rows >= 0 && columns >= 0 && (rows | 0) === rows && (columns | 0) === columns) {
    if (rows === 0 || columns === 0) return;
    if (ld >= rows && (ld | 0) === ld && a.length >= (columns - 1) * ld + rows) return;
  }
  throw new InputError(
    `${name}: ${a.length} numbers with leading dimension ${ld} do not hold a ${rows} × ${columns} matrix`,
  );
}

function checkProduct(
  transposeA: boolean,
  transposeB: boolean,
  m: number,
  n: number,
  k: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  c: Float64Array,
  ldc: number,
): void {
  checkExtent("factor A", transposeA ? k : m, transposeA ? m : k, a, lda);
  checkExtent("factor B", transposeB ? n : k, transposeB ? k : n, b, ldb);
  checkExtent("product C", m, n, c, ldc);
}

function isFiniteTriangle(n: number, a: Float64Array, lda: number): boolean {
  let zero = 0;
  for (let j = 0; j < n; j++) for (let i = j; i < n; i++) zero += 0 * a[i + j * lda];
  return zero === 0;
}

/**
 * Kernels that check their arguments, do tiny and empty operations in plain loops, and load a
 * library only when a larger one arrives. The route depends on the sizes alone, so equal calls
 * give equal results.
 */
export class Dispatcher implements Kernels {
  readonly threads: number;
  readonly #load: () => Kernels;
  readonly #expectedName: () => string | undefined;
  #loaded: Kernels | undefined;

  /** `expectedName` tells what `load` will give, where that is known without loading it. */
  constructor(threads: number, load: () => Kernels, expectedName: () => string | undefined) {
    this.threads = threads;
    this.#load = load;
    this.#expectedName = expectedName;
  }

  get name(): string {
    return this.#loaded?.name ?? this.#expectedName() ?? this.#library().name;
  }

  #library(): Kernels {
    this.#loaded ??= this.#load();
    return this.#loaded;
  }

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
  ): void {
    checkProduct(transposeA, transposeB, m, n, k, a, lda, b, ldb, c, ldc);
    const route = m * n * k <= TINY_WORK ? plain : this.#library();
    route.gemm(transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
  }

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
  ): void {
    checkProduct(transposeA, transposeB, n, n, k, a, lda, b, ldb, c, ldc);
    const route = n * n * k <= 2 * TINY_WORK ? plain : this.#library();
    route.gemmLower(transposeA, transposeB, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
  }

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
  ): void {
    checkProduct(transpose, !transpose, n, n, k, a, lda, a, lda, c, ldc);
    const route = n * n * k <= 2 * TINY_WORK ? plain : this.#library();
    route.syrk(transpose, n, k, alpha, a, lda, beta, c, ldc);
  }

  trsm(
    side: "left" | "right",
    transpose: boolean,
    m: number,
    n: number,
    l: Float64Array,
    ldl: number,
    b: Float64Array,
    ldb: number,
  ): void {
    const order = side === "left" ? m : n;
    checkExtent("triangle L", order, order, l, ldl);
    checkExtent("right-hand sides B", m, n, b, ldb);
    const route = order * m * n <= 2 * TINY_WORK ? plain : this.#library();
    route.trsm(side, transpose, m, n, l, ldl, b, ldb);
  }

  symv(n: number, a: Float64Array, lda: number, x: Float64Array, y: Float64Array): void {
    checkProduct(false, false, n, 1, n, a, lda, x, n, y, n);
    (n * n <= TINY_WORK ? plain : this.#library()).symv(n, a, lda, x, y);
  }

  cholesky(n: number, a: Float64Array, lda: number): boolean {
    checkExtent("matrix A", n, n, a, lda);
    return (n <= TINY_ORDER ? plain : this.#library()).cholesky(n, a, lda);
  }

  choleskyInverse(n: number, l: Float64Array, ldl: number): void {
    checkExtent("triangle L", n, n, l, ldl);
    (n <= TINY_ORDER ? plain : this.#library()).choleskyInverse(n, l, ldl);
  }

  symmetricEigen(
    n: number,
    a: Float64Array,
    lda: number,
    values: Float64Array,
    vectors: boolean,
  ): void {
    checkExtent("matrix A", n, n, a, lda);
    checkExtent("eigenvalues", n, 1, values, n);
    if (!isFiniteTriangle(n, a, lda)) values.fill(Number.NaN, 0, n);
    else (n <= TINY_ORDER ? plain : this.#library()).symmetricEigen(n, a, lda, values, vectors);
  }

  prepareCongruence(
    n: number,
    l: Float64Array,
    ldl: number,
    a: Float64Array,
    lda: number,
  ): Product | undefined {
    checkExtent("triangle L", n, n, l, ldl);
    checkExtent("matrix A", n, n, a, lda);
    return n * n <= TINY_WORK ? undefined : this.#library().prepareCongruence?.(n, l, ldl, a, lda);
  }
}
