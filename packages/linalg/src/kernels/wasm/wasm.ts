import type { Kernels } from "../kernels.ts";
import { plainKernels } from "../plain.ts";

export function wasmKernels(_threads: number): Kernels {
  return plainKernels;
}
