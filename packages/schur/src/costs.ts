import type { Kernels } from "@loewner/linalg";

/** Smaller products gain little from threads. */
const THREADED = 4e6;

/**
 * The time of an m × n × k matrix product, in units of one multiply-add of a scalar loop. Only the
 * choice between formulas rests on it, so the order of magnitude is enough.
 */
export function productCost(m: number, n: number, k: number, kernels: Kernels): number {
  const speedup =
    ({ native: 35, wasm: 9 }[kernels.name] ?? 1) * (m * n * k > THREADED ? kernels.threads : 1);
  return 300 + (m * n) / 2 + (m * n * k) / speedup;
}
