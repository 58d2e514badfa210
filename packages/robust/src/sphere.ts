/*
 * The greatest value of gᵀ A g + 2 bᵀ g on the unit sphere, for a positive semidefinite A. It is
 * reached at the largest λ of the inhomogeneous eigenvalue problem A g + b = λ g (Mattheij and
 * Söderlind, 1987), which is the only one with λ ≥ λmax(A).
 */
import { denseEigen, type Kernels } from "@loewner/linalg";
import { axpy, dot, fillRandom, norm, scaleInto } from "@loewner/linalg/vectors";

/** Of the residuals. The value's error is of the order of their squares. */
const TOLERANCE = 1e-6;

/** Up to this order the whole space is searched. */
const SMALL_ORDER = 12;

/** The maximiser for A = diag(a), with `a` rising. */
function diagonalMaximiser(a: Float64Array, b: Float64Array): Float64Array {
  const top = a.length - 1;
  const at = (shift: number) => b.map((bi, i) => (bi === 0 ? 0 : bi / (a[top] - a[i] + shift)));
  // The norm falls as λ − λmax rises, and is at most 1 from ‖b‖ on. The root may lie many orders
  // of magnitude below that, so the bisection is geometric.
  let high = norm(b);
  let low = 1e-100 * high;
  for (let step = 0; step < 64; step++) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (norm(at(middle)) > 1) low = middle;
    else high = middle;
  }
  const g = at(high);
  // In the degenerate case b has no part along the top eigenvector, which takes what is left.
  const sign = g[top] < 0 ? -1 : 1;
  g[top] = sign * Math.sqrt(g[top] ** 2 + Math.max(0, 1 - dot(g, g)));
  return g;
}

function combine(vectors: readonly Float64Array[], weights: Float64Array): Float64Array {
  const sum = new Float64Array(vectors[0].length);
  vectors.forEach((vector, j) => {
    axpy(weights[j], vector, sum);
  });
  return sum;
}

/** An orthonormal basis, with A times each of its vectors. */
class Subspace {
  readonly basis: Float64Array[] = [];
  readonly images: Float64Array[] = [];
  readonly #rows: number[][] = [];
  readonly #multiply: (g: Float64Array) => Float64Array;

  constructor(multiply: (g: Float64Array) => Float64Array) {
    this.#multiply = multiply;
  }

  /** False if the direction holds nothing new. */
  add(direction: Float64Array): boolean {
    const v = direction.slice();
    for (let pass = 0; pass < 2; pass++) for (const q of this.basis) axpy(-dot(q, v), q, v);
    if (!(norm(v) > 1e-8 * norm(direction))) return false;
    scaleInto(1 / norm(v), v, v);
    const image = this.#multiply(v);
    this.basis.push(v);
    this.images.push(image);
    this.#rows.push(this.basis.map((q) => dot(q, image)));
    return true;
  }

  /** The Ritz values, and the Ritz vectors in this basis. */
  ritz(kernels?: Kernels) {
    const k = this.basis.length;
    const matrix = this.#rows.map((row, i) =>
      Array.from({ length: k }, (_, j) => row[j] ?? this.#rows[j][i]),
    );
    const { values, vectors } = denseEigen(matrix, { kernels });
    return { values, vectors: matrix.map((_, j) => vectors.values.subarray(j * k, (j + 1) * k)) };
  }
}

/**
 * The maximiser, from products with A. The subspace grows until both it and A's top eigenvector
 * have converged: the second is what shows that no other stationary point is higher.
 */
export function sphereMaximiser(
  multiply: (g: Float64Array) => Float64Array,
  b: Float64Array,
  kernels?: Kernels,
): Float64Array {
  const space = new Subspace(multiply);
  for (let seed = 1; space.basis.length < Math.min(b.length, SMALL_ORDER); seed++) {
    const start = new Float64Array(b.length);
    fillRandom(start, seed);
    space.add(start);
  }
  space.add(b);
  for (;;) {
    const { basis, images } = space;
    const { values, vectors } = space.ritz(kernels);
    const projected = Float64Array.from(basis, (q) => dot(q, b));
    const parts = Float64Array.from(vectors, (vector) => dot(vector, projected));
    const weights = combine(vectors, diagonalMaximiser(values, parts));
    const g = combine(basis, weights);

    const slope = combine(images, weights);
    axpy(1, b, slope);
    const lambda = dot(g, slope);
    axpy(-lambda, g, slope);
    const top = values.length - 1;
    const drift = combine(images, vectors[top]);
    axpy(-values[top], combine(basis, vectors[top]), drift);
    const open = [slope, drift].filter((r) => norm(r) > TOLERANCE * lambda);
    if (!open.map((r) => space.add(r)).includes(true)) return g;
  }
}
