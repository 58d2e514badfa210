import type { NativeSearch } from "../platform.ts";
import { candidates, loadKoffi, openLibrary } from "./library.ts";
import { nativeKernels } from "./native.ts";
import { failedOperation } from "./self-check.ts";

const firstLine = (error: unknown) =>
  (error instanceof Error ? error.message : String(error)).split("\n")[0];

/** The first optimised library that loads and passes the self-check, or why there is none. */
export function searchNative(): NativeSearch {
  let koffi: ReturnType<typeof loadKoffi>;
  try {
    koffi = loadKoffi();
  } catch (error) {
    return { reason: `the optional dependency koffi did not load (${firstLine(error)})` };
  }
  const refusals: string[] = [];
  for (const path of candidates()) {
    try {
      const library = openLibrary(koffi, path);
      const failed = failedOperation(nativeKernels(library, 1));
      if (failed !== undefined) throw new Error(`its ${failed} gives wrong results here`);
      return { library: library.description, create: (threads) => nativeKernels(library, threads) };
    } catch (error) {
      const absent = firstLine(error).startsWith("Failed to load") && !process.env.LOEWNER_BLAS;
      if (!absent) refusals.push(`${path} was refused: ${firstLine(error)}`);
    }
  }
  return { reason: refusals.join("; ") || `none of ${candidates().join(", ")} was found` };
}
