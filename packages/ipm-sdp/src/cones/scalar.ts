import type { BlockViews, ConeState } from "./cone.ts";

/** Scalar inequalities, where all directions agree: E(d) = y d / s. */
export function diagonalCone(views: BlockViews): ConeState {
  const { index, size, slack, dual, inverse } = views;
  const ratio = new Float64Array(size);
  const correction = new Float64Array(size);
  return {
    degree: size,
    shift(side, amount) {
      for (let i = 0; i < size; i++) views[side][i] += amount;
    },
    factor: (side) => views[side].every((entry) => entry > 0),
    linearise(schur) {
      for (let i = 0; i < size; i++) {
        inverse[i] = 1 / slack[i];
        ratio[i] = dual[i] / slack[i];
      }
      schur.addDiagonal(index, ratio);
    },
    predict(slackStep, dualStep) {
      for (let i = 0; i < size; i++) correction[i] = dualStep[i] * slackStep[i] * inverse[i];
    },
    apply(d, out, corrected) {
      for (let i = 0; i < size; i++) out[i] = ratio[i] * d[i] + (corrected ? correction[i] : 0);
    },
    largestStep(side, step, limit) {
      const point = views[side];
      let longest = limit;
      for (let i = 0; i < size; i++) {
        if (point[i] + longest * step[i] < 0) longest = -point[i] / step[i];
      }
      return longest;
    },
  };
}

/** Equalities: S is zero and Y is free. The Newton system gives ΔY through its border. */
export function zeroCone({ index, size }: BlockViews): ConeState {
  const weights = new Float64Array(size).fill(Number.POSITIVE_INFINITY);
  return {
    degree: 0,
    shift() {},
    factor: () => true,
    linearise: (schur) => schur.addDiagonal(index, weights),
    predict() {},
    apply(_, out) {
      out.fill(0);
    },
    largestStep: (_side, _step, limit) => limit,
  };
}
