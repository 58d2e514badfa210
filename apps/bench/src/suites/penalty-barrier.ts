import type { Bench } from "../bench.ts";
import { problemName, readCsv } from "../problems.ts";
import type { Cell } from "../report/tables.ts";

const SOLVER = ["--solver", "penalty-barrier"];
const COMMAND = `loewner ${SOLVER.join(" ")}`;

interface Printed {
  readonly status?: string;
  readonly objective?: number;
  readonly iterations?: number;
  readonly dimacs?: number[];
}

async function solve(bench: Bench, file: string, flags: readonly string[], seconds: number) {
  const timeLimit = bench.settings.timeLimit ?? seconds;
  const words = ["solve", file, "--json", ...SOLVER, ...flags, "--time-limit", `${timeLimit}`];
  const run = await bench.loewner(words, { timeLimit: 2 * timeLimit });
  const printed: Printed = JSON.parse(run.stdout || "{}");
  return { ...printed, status: printed.status ?? "no result", seconds: run.seconds };
}

/** Linear SDP to DIMACS errors of 1e-6, over the files that CSDP finishes in a minute. */
export const linear = {
  run: (bench: Bench) =>
    bench.compare({
      files: [bench.data("sdplib"), bench.data("structural")],
      solvers: ["csdp", `penalty-barrier=${COMMAND} --tolerance 1e-6`],
      timeLimits: { "penalty-barrier": 180 },
      baselineFirst: true,
      tolerance: 1e-6,
    }),
};

/** Lovász numbers to 1e-5 by conjugate gradients, with a Hessian that is never formed. */
export const implicit = {
  async run(bench: Bench): Promise<void> {
    const theta = (name: string) => bench.data("structural", "theta", `${name}.dat-s`);
    const files = [
      bench.data("sdplib", "theta6.dat-s"),
      ...["theta42", "keller4", "theta102"].map(theta),
    ];
    const rows: Cell[][] = [];
    for (const file of files.filter((path) => bench.selects(problemName(path)))) {
      const flags = ["--linear-solver", "cg", "--hessian", "implicit", "--tolerance", "1e-5"];
      const ours = await bench.loewner(["solve", file, "--json", ...SOLVER, ...flags], {
        timeLimit: 600,
      });
      const { status, dimacs = [Number.NaN] }: Printed = JSON.parse(ours.stdout || "{}");
      // The Schur complement of the largest would take 11 GB.
      const peer = file.includes("theta102")
        ? undefined
        : await bench.run(["csdp", file], { timeLimit: 600 });
      const error = Math.max(...dimacs.map(Math.abs)).toExponential(1);
      const ratio = peer && peer.seconds / ours.seconds;
      rows.push([
        problemName(file),
        status,
        error,
        ours.seconds,
        ours.megabytes,
        peer?.seconds,
        ratio,
      ]);
    }
    const columns = [
      "Problem",
      "Status",
      "Largest error",
      "Seconds",
      "MB",
      "CSDP seconds",
      "Speed-up",
    ];
    bench.table("Implicit conjugate gradients", columns, rows);
  },
};

const PENALTIES = ["reciprocal", "logarithmic"];
const INNER_SOLVERS = ["newton", "levenberg-marquardt", "trust-region"];
const PRECONDITIONERS = ["none", "diagonal", "sgs", "lbfgs"];

/** Every penalty with every inner solver and every preconditioner, and with Cholesky. */
export const strategies = {
  async run(bench: Bench): Promise<void> {
    const files = [
      ...["theta1", "mcp100", "truss4"].map((name) => bench.data("sdplib", `${name}.dat-s`)),
      bench.data("control", "penlab", "pmi_NN4.mat"),
    ].filter((file) => bench.selects(problemName(file)));
    const rows: Cell[][] = [];
    for (const penalty of PENALTIES) {
      for (const inner of INNER_SOLVERS) {
        for (const system of ["cholesky", ...PRECONDITIONERS]) {
          const flags = ["--penalty", penalty, "--inner-solver", inner, "--tolerance", "1e-5"];
          if (system === "cholesky") flags.push("--linear-solver", system);
          else flags.push("--linear-solver", "cg", "--preconditioner", system);
          const cells: Cell[] = [];
          for (const file of files) {
            const { status, seconds } = await solve(bench, file, flags, 5);
            cells.push(status.endsWith("optimal") ? seconds : status);
          }
          rows.push([penalty, inner, system, ...cells]);
        }
      }
    }
    const columns = [
      "Penalty",
      "Inner solver",
      "Cholesky or preconditioner",
      ...files.map(problemName),
    ];
    bench.table("Seconds to 1e-5, by strategy", columns, rows);
  },
};

/** Hock and Schittkowski's problems and COPS, each from the start that its file gives. */
export const nonlinear = {
  async run(bench: Bench): Promise<void> {
    const rows: Cell[][] = [];
    for (const { file = "", objective: reference, sense } of readCsv(
      bench.data("nlp", "reference.csv"),
    )) {
      if (!bench.selects(file)) continue;
      const {
        status,
        objective = Number.NaN,
        iterations,
        seconds,
      } = await solve(bench, bench.data("nlp", file), [], 60);
      const excess = (sense === "max" ? -1 : 1) * (objective - Number(reference));
      const reached =
        status.endsWith("optimal") && excess <= 1e-6 * Math.max(1, Math.abs(objective));
      const verdict = reference ? (reached ? "yes" : "no") : undefined;
      rows.push([
        problemName(file),
        status,
        objective?.toPrecision(9),
        reference,
        verdict,
        iterations,
        seconds,
      ]);
    }
    const solved = rows.filter(([, status]) => String(status).endsWith("optimal")).length;
    const verdicts = rows.map((row) => row[4]).filter(Boolean);
    const reached = verdicts.filter((verdict) => verdict === "yes").length;
    bench.table(
      `Nonlinear programs: ${solved} of ${rows.length} solved, ${reached} of ${verdicts.length} at the reference value or better`,
      ["Problem", "Status", "Objective", "Reference", "Reached", "Iterations", "Seconds"],
      rows,
    );
  },
};
