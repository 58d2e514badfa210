import { createKernels, type Kernels, nativeStatus } from "@loewner/linalg";
import { Matrix } from "ml-matrix";
import type { Bench } from "../bench.ts";
import { median } from "../report/statistics.ts";

const ORDER = 1000;

/** The median seconds of `operation`, repeated for a while. `prepare` is not timed. */
function time(operation: () => unknown, seconds: number, prepare = () => {}): number {
  const samples: number[] = [];
  for (
    const end = performance.now() + 1000 * seconds;
    samples.length < 3 || performance.now() < end;
  ) {
    prepare();
    const start = performance.now();
    operation();
    samples.push((performance.now() - start) / 1000);
  }
  return median(samples);
}

const sample = (n: number, phase: number) =>
  new Float64Array(n * n).map((_, i) => Math.sin(i * i + phase));

function againstMlMatrix(bench: Bench): void {
  const n = ORDER;
  const [a, b, c] = [sample(n, 0), sample(n, 1), new Float64Array(n * n)];
  // Read by rows the arrays are Aᵀ and Bᵀ, and Bᵀ Aᵀ by rows is A B by columns.
  const [left, right] = [b, a].map((values) => Matrix.from1DArray(n, n, values));
  const expected = left.mmul(right).to1DArray();
  const baseline = time(() => left.mmul(right), 0);
  const [one, two] = [1, 2].map((threads) => {
    const kernels = createKernels({ name: "wasm", threads });
    const seconds = time(() => kernels.gemm(false, false, n, n, n, 1, a, n, b, n, 0, c, n), 1.5);
    if (!c.every((value, i) => Math.abs(value - expected[i]) < 1e-10))
      throw new Error("the products differ");
    c.fill(0);
    return seconds;
  });
  const row = (name: string, seconds: number) => [
    name,
    1000 * seconds,
    (2 * n ** 3) / seconds / 1e9,
    baseline / seconds,
    one / seconds,
  ];
  bench.table(
    `Matrix product of order ${n}`,
    ["Route", "ms", "GFLOP/s", "× ml-matrix", "× wasm on one thread"],
    [row("ml-matrix", baseline), row("wasm, one thread", one), row("wasm, two threads", two)],
  );
}

/** The microseconds of each operation at order n. */
function timeOperations(kernels: Kernels, n: number): Record<string, number> {
  const [a, c, x] = [sample(n, 0), sample(n, 1), new Float64Array(n)];
  const definite = a.map((value, at) => (at % (n + 1) === 0 ? n : value));
  const operations = {
    gemm: () => kernels.gemm(false, false, n, n, n, 1, a, n, definite, n, 0, c, n),
    gemmLower: () => kernels.gemmLower(false, false, n, n, 1, a, n, definite, n, 0, c, n),
    syrk: () => kernels.syrk(false, n, n, 1, a, n, 0, c, n),
    trsm: () => kernels.trsm("left", false, n, n, definite, n, c, n),
    cholesky: () => kernels.cholesky(n, c, n),
    inverse: () => kernels.choleskyInverse(n, c, n),
    symv: () => kernels.symv(n, c, n, a, x),
    eigenvalues: () => kernels.symmetricEigen(n, c, n, x, false),
    eigenvectors: () => kernels.symmetricEigen(n, c, n, x, true),
  };
  const entries = Object.entries(operations);
  return Object.fromEntries(
    entries.map(([name, run]) => [name, 1e6 * time(run, 0.1, () => c.set(definite))]),
  );
}

export function run(bench: Bench): void {
  if (bench.selects("ml-matrix")) againstMlMatrix(bench);
  if (!bench.selects("operations")) return;
  const { threads } = bench.settings;
  const names = nativeStatus().available ? (["wasm", "native"] as const) : (["wasm"] as const);
  // A first round lets the engine compile what the others measure.
  for (const name of names) timeOperations(createKernels({ name, threads }), 60);
  const cases = [20, 200, ORDER].flatMap((n) =>
    names.map((name) => ({
      label: `${name}, ${n}`,
      times: timeOperations(createKernels({ name, threads }), n),
    })),
  );
  bench.table(
    `Microseconds for each operation. Threads: ${threads}`,
    ["Kernels, order", ...Object.keys(cases[0].times)],
    cases.map(({ label, times }) => [label, ...Object.values(times)]),
  );
}
