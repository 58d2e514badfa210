/** Round values between two ends, about `count` of them. */
export function ticks(low: number, high: number, count: number): number[] {
  const rough = (high - low) / count;
  if (!(rough > 1e-14 * Math.max(Math.abs(low), Math.abs(high), 1e-280) && rough < 1e300))
    return [low];
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => 1.3 * factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step - 0.005);
  const length = Math.floor(high / step + 0.005) - first + 1;
  return Array.from({ length }, (_, k) => (first + k) * step);
}

/** A number to a few digits, with an exponent if it is very large or small. */
export function formatNumber(value: number, digits = 6): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "-" : String(value);
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-3 || size >= 1e6)
    ? rounded.toExponential().replace("+", "")
    : String(rounded);
}

/** Labels with as many digits as it takes to tell the ticks apart. */
export function tickLabels(values: readonly number[]): string[] {
  for (let digits = 6; ; digits++) {
    const labels = values.map((value) => formatNumber(value, digits));
    if (digits === 16 || new Set(labels).size === labels.length) return labels;
  }
}
