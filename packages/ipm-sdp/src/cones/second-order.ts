import type { BlockViews, ConeState } from "./cone.ts";

function tailDot(a: Float64Array, b: Float64Array, n: number): number {
  let sum = 0;
  for (let i = 1; i < n; i++) sum += a[i] * b[i];
  return sum;
}

/** aᵀ J a with J = diag(1, −1, …, −1), as a product, which cancels less. */
function determinant(a: Float64Array, n: number): number {
  const norm = Math.sqrt(tailDot(a, a, n));
  return (a[0] - norm) * (a[0] + norm);
}

/**
 * A second-order cone with the scaling of Nesterov and Todd, whatever the matrix blocks use:
 * E = W² = η² (2 w wᵀ − J), and λ = W s = W⁻¹ y. The three scratch arrays may be shared by all cones.
 */
export function secondOrderCone(views: BlockViews, scratch: readonly Float64Array[]): ConeState {
  const { index, size: n, slack: s, dual: y, inverse } = views;
  const own = new Float64Array(2 * n);
  const [w, correction] = [own.subarray(0, n), own.subarray(n)];
  const [u, v, λ] = scratch;
  let η = 1;

  /** out ← W a for sign 1, and W⁻¹ a for sign −1. */
  function scale(a: Float64Array, out: Float64Array, sign: number): void {
    const factor = sign > 0 ? η : 1 / η;
    const tail = sign * tailDot(w, a, n);
    const along = sign * (a[0] + tail / (1 + w[0]));
    out[0] = factor * (w[0] * a[0] + tail);
    for (let i = 1; i < n; i++) out[i] = factor * (a[i] + along * w[i]);
  }

  return {
    degree: 1,
    shift(side, amount) {
      views[side][0] += amount;
    },
    factor: (side) => views[side][0] > 0 && determinant(views[side], n) > 0,
    linearise(schur) {
      const sNorm = Math.sqrt(determinant(s, n));
      const yNorm = Math.sqrt(determinant(y, n));
      const cosh = Math.max(1, (s[0] * y[0] + tailDot(s, y, n)) / (sNorm * yNorm));
      const twoγ = Math.sqrt(2 + 2 * cosh);
      η = Math.sqrt(yNorm / sNorm);
      for (let i = 0; i < n; i++) {
        const sign = i === 0 ? 1 : -1;
        inverse[i] = (sign * s[i]) / (sNorm * sNorm);
        w[i] = (y[i] / yNorm + (sign * s[i]) / sNorm) / twoγ;
        u[i] = -sign * η * η;
      }
      w[0] = Math.sqrt(1 + tailDot(w, w, n));
      schur.addDiagonal(index, u);
      schur.addRankOne(index, w, 2 * η * η);
    },
    // C = W z, where λ ∘ z = (W Δs) ∘ (W⁻¹ Δy) in the cone's Jordan product.
    predict(slackStep, dualStep) {
      scale(s, λ, 1);
      scale(slackStep, u, 1);
      scale(dualStep, v, -1);
      const head = u[0] * v[0] + tailDot(u, v, n);
      for (let i = 1; i < n; i++) u[i] = u[0] * v[i] + v[0] * u[i];
      v[0] = (λ[0] * head - tailDot(λ, u, n)) / (η * η * determinant(s, n));
      for (let i = 1; i < n; i++) v[i] = (u[i] - v[0] * λ[i]) / λ[0];
      scale(v, correction, 1);
    },
    apply(d, out, corrected) {
      scale(d, u, 1);
      scale(u, out, 1);
      for (let i = 0; corrected && i < n; i++) out[i] += correction[i];
    },
    // The smallest eigenvalue of the step, seen from the point as the cone's identity.
    largestStep(side, step, limit) {
      const point = views[side];
      const norm = Math.sqrt(determinant(point, n));
      const head = (point[0] * step[0] - tailDot(point, step, n)) / norm;
      const along = (head + step[0]) / (point[0] + norm);
      let squares = 0;
      for (let i = 1; i < n; i++) squares += (step[i] - along * point[i]) ** 2;
      const smallest = (head - Math.sqrt(squares)) / norm;
      return smallest * limit < -1 ? -1 / smallest : limit;
    },
  };
}
