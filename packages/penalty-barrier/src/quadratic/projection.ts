import { dot } from "@loewner/linalg/vectors";

/** The projection Π onto one block's dual cone, and its derivative at the point last projected. */
export interface Projection {
  /** y ← Π(m). */
  project(m: Float64Array, y: Float64Array): void;
  /** Moves the point from m to Π(m) + ratio · (m − Π(m)), which has the same projection. */
  stretch(ratio: number): void;
  /** out ← Π′ d. Only the places that the problem's matrices touch need be right. */
  multiply(d: Float64Array, out: Float64Array): void;
  /** For each place, roughly what share of a change there passes through Π′. */
  shares(out: Float64Array): void;
}

/** The multipliers of equalities are free. */
export const freeProjection: Projection = {
  project: (m, y) => y.set(m),
  stretch: () => {},
  multiply: (d, out) => out.set(d),
  shares: (out) => out.fill(1),
};

export function nonnegativeProjection(size: number): Projection {
  const active = new Uint8Array(size);
  return {
    project(m, y) {
      for (let i = 0; i < size; i++) {
        active[i] = m[i] > 0 ? 1 : 0;
        y[i] = active[i] * m[i];
      }
    },
    stretch: () => {},
    multiply(d, out) {
      for (let i = 0; i < size; i++) out[i] = active[i] * d[i];
    },
    shares: (out) => out.set(active),
  };
}

/** A point of a second-order cone's space has the eigenvalues m₀ ± ‖m₁‖, along (1, ±axis). */
export function secondOrderProjection(size: number): Projection {
  const axis = new Float64Array(size);
  let [low, high] = [0, 0];
  const across = (): number => (low > 0 ? 1 : high > 0 ? high / (high - low) : 0);
  return {
    project(m, y) {
      axis.set(m);
      axis[0] = 0;
      const radius = Math.sqrt(dot(axis, axis));
      [low, high] = [m[0] - radius, m[0] + radius];
      for (let i = 1; i < size; i++) {
        y[i] = across() * m[i];
        axis[i] /= radius || 1;
      }
      y[0] = (Math.max(0, low) + Math.max(0, high)) / 2;
    },
    stretch(ratio) {
      if (low < 0) low *= ratio;
      if (high < 0) high *= ratio;
    },
    multiply(d, out) {
      const [along, share] = [dot(axis, d), across()];
      const upper = high > 0 ? (d[0] + along) / 2 : 0;
      const lower = low > 0 ? (d[0] - along) / 2 : 0;
      for (let i = 1; i < size; i++) {
        out[i] = share * d[i] + (upper - lower - share * along) * axis[i];
      }
      out[0] = upper + lower;
    },
    shares(out) {
      out.fill(across())[0] = (Number(low > 0) + Number(high > 0)) / 2;
    },
  };
}
