// Correctly rounded decimal numbers without making a string of each. Both functions give NaN where
// they cannot vouch for the result, and the language's own conversion has to decide.

/** Powers of ten that a double holds exactly. */
export const POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

/** Far above the error of a quotient in twice the precision, and far below a unit's last place. */
const MARGIN = 2 ** -90;

/** The exact a b − fl(a b) (Dekker, 1971). */
export function productError(a: number, b: number): number {
  const aSplit = 134217729 * a;
  const aHigh = aSplit - (aSplit - a);
  const bSplit = 134217729 * b;
  const bHigh = bSplit - (bSplit - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** digits × 10^exponent. One operation on two exact doubles rounds correctly (Clinger, 1990). */
export function shortDecimal(digits: number, exponent: number): number {
  if (digits > Number.MAX_SAFE_INTEGER || exponent > 22 || exponent < -22) return Number.NaN;
  return exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
}

/** The same for the digits of `head` and then `count` more in `tail`; `exponent` goes with `head`. */
export function longDecimal(head: number, tail: number, count: number, exponent: number): number {
  const places = count - exponent;
  if (head > Number.MAX_SAFE_INTEGER || count > 15 || places < 0 || places > 44) return Number.NaN;
  const first = POWERS[places >> 1];
  const second = POWERS[places - (places >> 1)];
  const divisor = first * second;
  const shifted = head * POWERS[count];
  const quotient = (shifted + tail) / divisor;
  const remainder =
    shifted -
    quotient * divisor +
    tail +
    (productError(head, POWERS[count]) -
      productError(quotient, divisor) -
      quotient * productError(first, second));
  const correction = remainder / divisor;
  const value = quotient + (correction + MARGIN * quotient);
  return value === quotient + (correction - MARGIN * quotient) ? value : Number.NaN;
}
