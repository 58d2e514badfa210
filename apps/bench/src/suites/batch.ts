/** Many files through `loewner batch`: on local threads, or with `--redis` on any workers. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@loewner/linalg/input";
import type { Bench } from "../bench.ts";
import { EXAMPLE_DESIGNS, LOEWNER } from "../paths.ts";
import { findReference, OBJECTIVE_TOLERANCE, problemFiles, problemName } from "../problems.ts";
import { levelEnvironment, runProcess } from "../process.ts";
import { isSelected } from "../settings.ts";

interface Row {
  readonly file: string;
  readonly status: string;
  readonly objective?: number;
  readonly seconds?: number;
}

const DAY = 24 * 3600;

async function runBatch(bench: Bench, folder: string, words: readonly string[]) {
  const out = join(bench.settings.out, folder);
  if (!bench.settings.resume) rmSync(out, { recursive: true, force: true });
  // The bench's time limit is that of each job, not that of the whole batch.
  const { stdout, stderr, seconds } = await runProcess(
    [...LOEWNER, "batch", ...words, "--out", out, "--json"],
    { threads: 1, timeLimit: DAY },
  );
  if (stdout === "") throw new InputError(stderr.trim());
  return { rows: JSON.parse(stdout).rows as Row[], seconds };
}

function agreement({ file, status, objective = Number.NaN }: Row): string {
  const reference = findReference(file);
  if (!reference) return "";
  if ("status" in reference) return status === reference.status ? "yes" : "no";
  const room = reference.rounding + OBJECTIVE_TOLERANCE * (1 + Math.abs(reference.objective));
  return Math.abs(objective - reference.objective) <= room ? "yes" : "no";
}

/** Answers, not times: jobs run side by side, and perhaps on unlike machines. */
export const answers = {
  async run(bench: Bench): Promise<void> {
    const { operands, redis, timeLimit = 60 } = bench.settings;
    const files = problemFiles(operands.length > 0 ? operands : [bench.data("sdplib")]).filter(
      (file) => isSelected(bench.settings, [problemName(file), file]),
    );
    const flags = ["--time-limit", `${timeLimit}`, ...(redis ? ["--redis", redis] : [])];
    const { rows } = await runBatch(bench, "jobs", [...files, ...flags]);
    bench.table(
      "A batch against the reference values",
      ["File", "Status", "Objective", "Agrees", "s"],
      rows.map((row) => [
        ...[problemName(row.file), row.status, row.objective?.toPrecision(8) ?? ""],
        ...[agreement(row), row.seconds ?? ""],
      ]),
    );
  },
};

/** Runs `action` while so many one-job workers serve a queue. */
async function withWorkers<T>(redis: string, count: number, action: () => Promise<T>): Promise<T> {
  const [node, ...command] = LOEWNER;
  const words = [...command, "worker", "--redis", redis, "--workers", "1", "--quiet"];
  const env = levelEnvironment(process.env, 1);
  const workers = Array.from({ length: count }, () => spawn(node, words, { env }));
  const ended = workers.map((worker) => once(worker, "exit"));
  await Promise.all(workers.map((worker) => once(worker.stderr, "data")));
  try {
    return await action();
  } finally {
    for (const worker of workers) worker.kill();
    await Promise.all(ended);
  }
}

/** Short jobs, in which compiling still counts, and longer ones. */
const SWEEPS = {
  short: ["mesh.elements=[60,30]", "subjectTo.volumeFraction=0.21:0.01:0.6"],
  long: ["mesh.elements=[150,50]", "subjectTo.volumeFraction=0.21:0.03:0.54"],
};

async function compareWorkers(bench: Bench, name: string, sweeps: readonly string[]) {
  const { redis } = bench.settings;
  const words = [
    join(EXAMPLE_DESIGNS, "cantilever.json"),
    ...sweeps.flatMap((s) => ["--sweep", s]),
  ];
  const runs = [];
  for (const count of [1, 2]) {
    const batch = (...flags: string[]) => runBatch(bench, `${name}-${count}`, [...words, ...flags]);
    runs.push(
      await (redis
        ? withWorkers(redis, count, () => batch("--redis", redis))
        : batch("--workers", `${count}`)),
    );
  }
  const [one] = runs;
  bench.table(
    `${one.rows.length} ${name} designs, ${redis ? "through Redis" : "on local threads"}`,
    ["Workers", "Optimal", "s", "Throughput against one"],
    runs.map(({ rows, seconds }, k) => [
      ...[k + 1, rows.filter(({ status }) => status === "optimal").length],
      ...[seconds, one.seconds / seconds],
    ]),
  );
}

export const throughput = {
  async run(bench: Bench): Promise<void> {
    for (const [name, sweeps] of Object.entries(SWEEPS)) {
      if (bench.selects(name)) await compareWorkers(bench, name, sweeps);
    }
  },
};
