import type { Kernels } from "./kernels.ts";

export type NativeSearch =
  { readonly library: string; create(threads: number): Kernels } | { readonly reason: string };

/** What differs between Node and browsers. The import "#platform" gives the one that applies. */
export interface Platform {
  setting(name: string): string | undefined;
  cores(): number;
  /** True if `searchNative` can be expected to succeed. Loads nothing. */
  nativeLooksInstalled(): boolean;
  searchNative(): NativeSearch;
  sharesMemory(): boolean;
  startWorker(source: string, data: unknown): WorkerHandle;
}

export interface WorkerHandle {
  terminate(): void;
}
