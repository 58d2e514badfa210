/** What the merit function charges for a slack s, which a feasible design keeps at zero or more. */

export interface Tariff {
  /** b, the weight of the logarithm, in units of the objective. */
  readonly weight: number;
  /** ρ, the price of a unit of violation. */
  readonly penalty: number;
}

export interface Price {
  readonly value: number;
  /** Minus the slope in s: the estimate of the Lagrange multiplier. */
  readonly multiplier: number;
  readonly curvature: number;
}

/** Modes whose slack 1 − ν is above this are left out. */
export const BAND = 0.4;

/**
 * The least of ρ r − b log(s + r) − b log r over r: a logarithmic barrier that gives way to an exact
 * penalty, so that a start need not be feasible (Gould, Orban and Toint, 2003).
 */
export function limitPrice(s: number, { weight: b, penalty: rho }: Tariff): Price {
  const half = b / rho;
  const root = Math.hypot(s / 2, half);
  const smaller = half + half ** 2 / (root + Math.abs(s / 2));
  const [room, r] = s > 0 ? [smaller + s, smaller] : [smaller, smaller - s];
  return {
    value: rho * r - b * Math.log(room * r),
    multiplier: b / room,
    curvature: b / (room ** 2 + r ** 2),
  };
}

/** The price of a mode fades to nothing at the edge of the band, with two derivatives. */
export function modePrice(s: number, tariff: Tariff): Price {
  const depth = Math.min(1, Math.max(0, 1 - s / BAND));
  const faded = s > 0 ? Math.min(s, BAND) * ((1 + depth + depth ** 2) / 3) : s;
  const { value, multiplier, curvature } = limitPrice(faded, tariff);
  return {
    value: value - limitPrice(BAND / 3, tariff).value,
    multiplier: multiplier * depth ** 2,
    curvature: curvature * depth ** 4 + (s > 0 ? (2 * multiplier * depth) / BAND : 0),
  };
}

/** The largest of some values, smoothed: the least of τ − b Σ log(τ − value) over τ. */
export function maximumPrices(values: readonly number[], { weight: b }: Tariff): Price[] {
  const largest = Math.max(...values);
  const below = values.map((value) => (largest - value) / b);
  let above = 1;
  for (let step = 0; step < 100; step++) {
    const excess = below.reduce((sum, gap) => sum + 1 / (above + gap), -1);
    if (!(excess > 1e-15)) break;
    above += excess / below.reduce((sum, gap) => sum + (above + gap) ** -2, 0);
  }
  return below.map((gap) => ({
    value: (largest + b * above) / values.length - b * Math.log(above + gap),
    multiplier: 1 / (above + gap),
    curvature: 1 / (b * (above + gap) ** 2),
  }));
}
