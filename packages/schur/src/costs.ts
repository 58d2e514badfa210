import type { Kernels } from "@loewner/linalg";

/**
 * The time of an m × n × k matrix product, in units of one multiply-add of a scalar loop. Only the
 * choice between formulas rests on it, so the order of magnitude is enough.
 */
export function productCost(m: number, n: number, k: number, kernels: Kernels): number {
  const speedup = { native: 30, wasm: 8 }[kernels.name] ?? 1;
  return 300 + (m * n) / 2 + (m * n * k) / speedup;
}
