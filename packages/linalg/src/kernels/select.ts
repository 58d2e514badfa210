import { platform } from "#platform";
import { InputError, rejectUnknownKeys } from "../input.ts";
import { Dispatcher } from "./dispatch.ts";
import type { Kernels } from "./kernels.ts";
import type { NativeSearch } from "./platform.ts";
import { wasmKernels } from "./wasm/wasm.ts";

/** The options of `createKernels`. */
export interface KernelsOptions {
  /** Default: `LOEWNER_KERNELS`, else "auto", which is "native" where that works, else "wasm". */
  readonly name?: "auto" | "native" | "wasm";
  /** Default: `LOEWNER_THREADS`, else the number of cores, up to 16. */
  readonly threads?: number;
}

/** Either the system library that the native kernels use, or the reason why there is none. */
export type NativeStatus =
  | { readonly available: true; readonly library: string }
  | { readonly available: false; readonly reason: string };

const MAX_THREADS = 256;
const MAX_DEFAULT_THREADS = 16;

let search: NativeSearch | undefined;
let shared: Kernels | undefined;

function findNative(): NativeSearch {
  search ??= platform.searchNative();
  return search;
}

function threadCount(requested: number | undefined): number {
  const given = requested ?? platform.setting("LOEWNER_THREADS");
  if (given === undefined) return Math.min(platform.cores(), MAX_DEFAULT_THREADS);
  const threads = Number(given);
  if (Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS) return threads;
  const place = requested === undefined ? "LOEWNER_THREADS" : "threads";
  throw new InputError(`${place} must be a whole number from 1 to ${MAX_THREADS}, not "${given}"`);
}

/**
 * Kernels by name. "auto" and "wasm" load nothing until an operation is large enough to need it;
 * "native" throws an `InputError` at once if no system library works.
 */
export function createKernels(options: KernelsOptions = {}): Kernels {
  rejectUnknownKeys(options, ["name", "threads"]);
  const name = options.name ?? platform.setting("LOEWNER_KERNELS") ?? "auto";
  const threads = threadCount(options.threads);
  if (name === "wasm")
    return new Dispatcher(
      threads,
      () => wasmKernels(threads),
      () => name,
    );
  if (name !== "auto" && name !== "native") {
    const place = options.name === undefined ? "LOEWNER_KERNELS" : "kernels";
    throw new InputError(`${place} must be "auto", "native" or "wasm", not "${name}"`);
  }
  const status = name === "native" ? nativeStatus() : undefined;
  if (status?.available === false) throw new InputError(`no native kernels: ${status.reason}`);
  const load = () => {
    const found = findNative();
    return "create" in found ? found.create(threads) : wasmKernels(threads);
  };
  const expectedName = () => (!search && platform.nativeLooksInstalled() ? "native" : undefined);
  return new Dispatcher(threads, load, expectedName);
}

/** The kernels used wherever none are given: `createKernels()`, made once. */
export function defaultKernels(): Kernels {
  shared ??= createKernels();
  return shared;
}

/** Loads and checks the system library, if that has not been done yet. */
export function nativeStatus(): NativeStatus {
  const found = findNative();
  return "create" in found
    ? { available: true, library: found.library }
    : { available: false, reason: found.reason };
}
