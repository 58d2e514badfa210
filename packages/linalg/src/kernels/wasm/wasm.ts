import type { Kernels } from "../kernels.ts";
import { Engine } from "./engine.ts";
import { stagedKernels } from "./staged.ts";

const byThreads = new Map<number, Kernels>();

/** The embedded kernels. Workers are never ended, so callers share one engine per thread count. */
export function wasmKernels(threads: number): Kernels {
  const kernels = byThreads.get(threads) ?? stagedKernels(new Engine(threads));
  byThreads.set(threads, kernels);
  return kernels;
}
