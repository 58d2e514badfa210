import type { Bench } from "../bench.ts";

/** The errors at which a run counts as solved, for us and for the peers. */
const tolerance = 1e-6;

/** The command's defaults on both kernels, against the best of three peers on each file. */
export const peers = {
  run: (bench: Bench) =>
    bench.compare({
      files: [bench.data("sdplib"), bench.data("structural")],
      solvers: ["csdp", "sdpa", "dsdp5", "native", "wasm"],
      timeLimit: 120,
      tolerance,
      contender: "native",
    }),
};

/** Four large files of different kinds, with ten minutes each. */
export const large = {
  run: (bench: Bench) =>
    bench.compare({
      files: [
        bench.data("sdplib", "maxG60.dat-s"),
        bench.data("structural", "theta", "theta102.dat-s"),
        bench.data("structural", "buck5.dat-s"),
        bench.data("structural", "shmup5.dat-s"),
      ],
      solvers: ["native"],
      timeLimit: 600,
      tolerance,
    }),
};
