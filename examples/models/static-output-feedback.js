// A gain K that makes A + B K C stable, from a polynomial matrix inequality in K alone: the Hermite
// matrix of the characteristic polynomial is positive definite just when every root lies in the left
// half-plane (Henrion, Löfberg, Kočvara and Stingl, 2005).
import { constant, eye, Model, solve, sum, trace } from "loewner";
import {
  CholeskyDecomposition,
  EigenvalueDecomposition,
  inverse,
  Matrix,
  SingularValueDecomposition,
} from "ml-matrix";

/** The coefficients q₀ … qₙ of det(sI − M), by the recursion of Faddeev and LeVerrier. */
function characteristicPolynomial(n, timesM) {
  const q = [constant(1)];
  let adjugate = eye(n);
  for (let k = 1; k <= n; k++) {
    const product = timesM(adjugate);
    q.unshift(trace(product).div(-k));
    adjugate = product.add(q[0].mul(eye(n)));
  }
  return q;
}

/** The Hermite matrix falls into two blocks, of its even and of its odd rows. */
export function hermiteBlocks(q) {
  const n = q.length - 1;
  const entry = (i, j) =>
    sum(
      q
        .slice(0, Math.min(i, j) + 1)
        .map((qk, k) => qk.mul(q[i + j + 1 - k] ?? 0).mul(2 * (-1) ** (i + k))),
    );
  return [0, 1]
    .map((parity) => [...Array(n).keys()].filter((i) => i % 2 === parity))
    .filter((rows) => rows.length > 0)
    .map((rows) => constant(rows.map((i) => rows.map((j) => entry(i, j)))));
}

/** The largest real part and the largest size among the eigenvalues of A + B K C. */
function poles({ A, B, C }, K) {
  const { realEigenvalues: re, imaginaryEigenvalues: im } = new EigenvalueDecomposition(
    B.mmul(K).mmul(C).add(A),
  );
  const radius = Math.max(...re.map((value, k) => Math.hypot(value, im[k])));
  return { K, abscissa: Math.max(...re), radius: radius || 1 };
}

/** A matrix T for which the columns of M T are an orthonormal basis of the range of M. */
function orthonormalising(M) {
  const svd = new SingularValueDecomposition(M, { autoTranspose: true });
  const kept = svd.diagonal.slice(0, Math.max(svd.rank, 1));
  return svd.rightSingularVectors
    .subMatrixColumn([...kept.keys()])
    .divRowVector(kept.map((σ) => σ || 1));
}

/**
 * Puts a line to the right of all poles, and pushes it left while they stay behind it. In the power
 * basis the Hermite matrix is badly scaled, so a congruence makes it the identity at the start.
 */
function pushPolesLeft(system, { K: K0, abscissa, radius }) {
  const { A, B, C } = system;
  const gap = Math.max(Math.abs(abscissa) / 2, radius / 1000);
  const model = new Model();
  const step = model.matrix("step", B.columns, C.rows);
  model.scalar("move", { lower: -10 });
  model.minimize`move + sumSquares(step) / 100`;
  const K = step.mul(radius).add(K0);
  const line = model.expression`${abscissa} + ${gap} * (1 + move)`;
  const q = characteristicPolynomial(
    A.rows,
    (M) =>
      model.expression`(${A} * ${M} + ${B} * (${K} * (${C} * ${M})) - ${line} * ${M}) / ${radius}`,
  );
  const start = model.solution({ x: model.flatten().start });
  for (const H of hermiteBlocks(q)) {
    const L = new CholeskyDecomposition(start.value`(${H} + ${H}') / 2`);
    if (!L.isPositiveDefinite()) return K0;
    const S = inverse(L.lowerTriangularMatrix);
    const G = model.expression`${S} * ${H} * ${S}'`;
    if (!(start.value`norm(${G} - eye(${H.rows}))` < 0.1)) return K0;
    model.subjectTo(G.add(G.T).succeq(eye(H.rows).div(10), { strict: true }));
  }
  return new Matrix(solve(model, { tolerance: 1e-3, maxIterations: 15 }).value(K));
}

/**
 * A stabilising gain for ẋ = A x + B u, y = C x under u = K y, or undefined if none was found. The
 * problem is not convex, so a search that stalls starts again elsewhere.
 */
export function stabilisingGain(A, B, C, { starts = 20 } = {}) {
  // Orthonormal inputs and outputs give every direction of the gain the same weight.
  const [inputs, outputs] = [new Matrix(B), new Matrix(C).transpose()].map(orthonormalising);
  const system = {
    A: new Matrix(A),
    B: new Matrix(B).mmul(inputs),
    C: outputs.transpose().mmul(new Matrix(C)),
  };
  const zero = Matrix.zeros(inputs.columns, outputs.columns);
  const { radius } = poles(system, zero);
  for (let attempt = 0; attempt < starts; attempt++) {
    const size = radius * 4 ** ((attempt % 4) - 2);
    const scatter = (row, i) => row.map((_, j) => size * Math.sin(attempt * (1 + i + 7 * j) ** 2));
    let best = poles(system, new Matrix(zero.to2DArray().map(scatter)));
    for (let round = 0; round < 20 && best.abscissa > -best.radius / 1000; round++) {
      const next = poles(system, pushPolesLeft(system, best));
      if (!(next.abscissa < best.abscissa - Math.abs(best.abscissa) / 50)) break;
      best = next;
    }
    // Closer to the axis than this, rounding errors could decide the side.
    if (best.abscissa < -1e-8 * best.radius)
      return inputs.mmul(best.K).mmul(outputs.transpose()).to2DArray();
  }
  return undefined;
}
