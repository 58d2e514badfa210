import type * as Koffi from "koffi";
import { requireHere } from "../require.ts";

type Routine = (...operands: (number | Float64Array | Int32Array | string)[]) => void;

/** CBLAS and Fortran LAPACK routines. The latter end with the lengths of their strings. */
const SIGNATURES = {
  cblas_dgemm: "int, int, int, int, int, int, double, void*, int, void*, int, double, void*, int",
  cblas_dgemv: "int, int, int, int, double, void*, int, void*, int, double, void*, int",
  cblas_dsyrk: "int, int, int, int, int, double, void*, int, double, void*, int",
  cblas_dtrsm: "int, int, int, int, int, int, int, double, void*, int, void*, int",
  cblas_dtrmm: "int, int, int, int, int, int, int, double, void*, int, void*, int",
  cblas_dtrsv: "int, int, int, int, int, void*, int, void*, int",
  cblas_dsymv: "int, int, int, double, void*, int, void*, int, double, void*, int",
  dpotrf_: "str, void*, void*, void*, void*, size_t",
  dtrtri_: "str, str, void*, void*, void*, void*, size_t, size_t",
  dlauum_: "str, void*, void*, void*, void*, size_t",
  dsyevd_:
    "str, str, void*, void*, void*, void*, void*, void*, void*, void*, void*, size_t, size_t",
};

export interface Library extends Record<keyof typeof SIGNATURES, Routine> {
  readonly description: string;
  useThreads(count: number): void;
}

const ACCELERATE = "/System/Library/Frameworks/Accelerate.framework/Accelerate";

/** Optimised libraries by their own names. A generic `libblas` may be the slow netlib one. */
const CANDIDATES: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: [
    ACCELERATE,
    "/opt/homebrew/opt/openblas/lib/libopenblas.dylib",
    "/usr/local/opt/openblas/lib/libopenblas.dylib",
  ],
  win32: ["libopenblas.dll", "openblas.dll", "mkl_rt.2.dll", "mkl_rt.dll"],
};
const UNIX_CANDIDATES = [
  "libopenblasp.so.0",
  "libopenblas.so.0",
  "libopenblas.so.3",
  "libopenblas.so",
  "libmkl_rt.so.2",
  "libmkl_rt.so",
];

/** The libraries to try, best first. `LOEWNER_BLAS` replaces the list. */
export function candidates(): string[] {
  const chosen = process.env.LOEWNER_BLAS;
  return chosen ? [chosen] : (CANDIDATES[process.platform] ?? UNIX_CANDIDATES);
}

/** Whether koffi and a library are in their usual places, which is far quicker to see than to load. */
export function looksInstalled(): boolean {
  if (process.env.LOEWNER_BLAS) return false;
  const { existsSync }: typeof import("node:fs") = requireHere()("node:fs");
  const machine = process.arch === "arm64" ? "aarch64" : "x86_64";
  const folders = [`/usr/lib/${machine}-linux-gnu`, "/usr/lib64", "/usr/lib"];
  const present = (path: string) => candidates().some((name) => existsSync(`${path}/${name}`));
  if (process.platform !== "darwin" && !folders.some(present)) return false;
  const modules = requireHere().resolve.paths("koffi") ?? [];
  return modules.some((path) => existsSync(`${path}/koffi`));
}

export function loadKoffi(): typeof Koffi {
  // Node's own resolution stops following links once the last file examined was a pipe, and koffi
  // finds its binary only from its real place.
  const { realpathSync }: typeof import("node:fs") = requireHere()("node:fs");
  return requireHere()(realpathSync.native(requireHere().resolve("koffi")));
}

/** Binds a library. Throws if it is absent, lacks a routine or is not a known optimised one. */
export function openLibrary(koffi: typeof Koffi, path: string): Library {
  const handle = koffi.load(path);
  const optional = (prototype: string) => {
    try {
      return handle.func(prototype);
    } catch {
      return undefined;
    }
  };
  const openBlasConfig = optional("str openblas_get_config()");
  const setThreads = optional(
    openBlasConfig ? "void openblas_set_num_threads(int)" : "void MKL_Set_Num_Threads(int)",
  );
  if (!setThreads && path !== ACCELERATE) throw new Error("it is not OpenBLAS, MKL or Accelerate");
  const description: string = openBlasConfig?.() ?? (setThreads ? "MKL" : "Accelerate");
  if (description.includes("USE64BITINT")) throw new Error("it is built for 64-bit indices");

  const routines = Object.entries(SIGNATURES).map(([name, parameters]) => [
    name,
    handle.func(`void ${name}(${parameters})`),
  ]);
  let threads = 0;
  return {
    ...Object.fromEntries(routines),
    description,
    useThreads(count: number) {
      if (count !== threads) setThreads?.(count);
      threads = count;
    },
  };
}
