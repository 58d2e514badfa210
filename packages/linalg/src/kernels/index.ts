export type { Kernels } from "./kernels.ts";
export {
  createKernels,
  defaultKernels,
  type KernelsOptions,
  type NativeStatus,
  nativeStatus,
} from "./select.ts";
