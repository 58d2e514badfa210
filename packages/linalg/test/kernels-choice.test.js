import { existsSync } from "node:fs";
import { createKernels, nativeStatus } from "@loewner/linalg";
import { afterEach, expect, test, vi } from "vitest";
import { Dispatcher } from "../src/kernels/dispatch.ts";
import { searchNative } from "../src/kernels/native/search.ts";
import { failedOperation } from "../src/kernels/native/self-check.ts";
import { plainKernels } from "../src/kernels/plain.ts";
import { randomTriangle } from "./support.js";

afterEach(() => vi.unstubAllEnvs());

test("the environment sets the defaults, and options override it", () => {
  vi.stubEnv("LOEWNER_KERNELS", "wasm").stubEnv("LOEWNER_THREADS", "3");
  expect(createKernels()).toMatchObject({ name: "wasm", threads: 3 });
  const best = nativeStatus().available ? "native" : "wasm";
  expect(createKernels({ name: "auto", threads: 1 })).toMatchObject({ name: best, threads: 1 });
});

test("a bad setting is refused by name", () => {
  expect(() => createKernels({ thread: 1 })).toThrow('did you mean "threads"');
  expect(() => createKernels({ threads: 0 })).toThrow("threads must be");
  vi.stubEnv("LOEWNER_KERNELS", "gpu");
  expect(() => createKernels()).toThrow("LOEWNER_KERNELS must be");
  vi.stubEnv("LOEWNER_THREADS", "many");
  expect(() => createKernels()).toThrow("LOEWNER_THREADS must be");
});

test("tiny operands load no library", () => {
  const load = vi.fn(() => plainKernels);
  const kernels = new Dispatcher(1, load, () => "native");
  kernels.cholesky(6, randomTriangle(6, 6, 1), 6);
  expect([kernels.name, load.mock.calls.length]).toEqual(["native", 0]);
  kernels.cholesky(60, randomTriangle(60, 60, 1), 60);
  expect([kernels.name, load.mock.calls.length]).toEqual(["plain", 1]);
});

test.each([
  ["gemm", 11],
  ["trsm", 6],
  ["syrk", 7],
  ["cholesky", 1],
  ["symmetricEigen", 3],
])("the self-check finds a fault in %s", (name, output) => {
  const faulty = (...operands) => {
    const result = plainKernels[name](...operands);
    operands[output][1] += 1e-6;
    return result;
  };
  expect(failedOperation({ ...plainKernels, [name]: faulty })).toContain(name);
});

const LIBRARY = "/usr/lib/x86_64-linux-gnu/libm.so.6";

test.skipIf(!nativeStatus().available || !existsSync(LIBRARY))(
  "a library that is not an optimised one is refused",
  () => {
    vi.stubEnv("LOEWNER_BLAS", LIBRARY);
    expect(searchNative().reason).toContain("not OpenBLAS, MKL or Accelerate");
  },
);
