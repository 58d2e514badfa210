export { inverseCongruence } from "./congruence.ts";
export type { Kernels } from "./kernels.ts";
export {
  createKernels,
  defaultKernels,
  type KernelsOptions,
  type NativeStatus,
  nativeStatus,
} from "./select.ts";
