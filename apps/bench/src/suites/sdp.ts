import type { Bench } from "../bench.ts";

/** Over the files that CSDP finishes in a minute. Ours get longer, so that a slow run has a time. */
export const run = (bench: Bench) =>
  bench.compare({
    files: [bench.data("sdplib"), bench.data("structural")],
    solvers: ["csdp", "native", "wasm"],
    timeLimits: { native: 180, wasm: 360 },
    baselineFirst: true,
  });
