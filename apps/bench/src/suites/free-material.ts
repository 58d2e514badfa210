import { join } from "node:path";
import { linearSdp } from "@loewner/fmo";
import { writeSdpa } from "@loewner/formats";
import type { Bench } from "../bench.ts";
import { freeMaterialProblem } from "../free-material/problems.ts";
import type { Measurement } from "../free-material/worker.ts";
import { FREE_MATERIAL_WORKER } from "../paths.ts";
import type { Cell } from "../report/tables.ts";
import { writeAtomically } from "../results.ts";

const TIME_LIMIT = 3600;

const MEDIUM = [
  "cantilever-60x30",
  "cantilever-150x50",
  "cantilever-300x100",
  "michell-200x100",
  "l-shape-200x200",
  "two-loads-200x100",
  "cantilever3d-16x16x16",
  "michell3d-8x16x32",
  "stool-16x16x16",
];
const LARGE = [
  "cantilever-600x200",
  "cantilever3d-32x32x32",
  "michell3d-16x32x64",
  "stool-32x32x32",
  "cantilever-1200x400",
  "cantilever3d-64x64x64",
];
const EXPORTS = ["cantilever-20x10", "cantilever-60x30"].flatMap((name) =>
  (["dual", "primal"] as const).map((form) => ({ name, form })),
);

async function measure(bench: Bench, name: string): Promise<Measurement | string> {
  const outcome = await bench.run([...FREE_MATERIAL_WORKER, name], { timeLimit: TIME_LIMIT });
  if (outcome.exitCode === 0) return JSON.parse(outcome.stdout) as Measurement;
  return outcome.timedOut ? "out of time" : `crashed: ${/^\w*Error.*/m.exec(outcome.stderr)?.[0]}`;
}

const difference = (a: number | undefined, b: number): string =>
  a === undefined ? "" : Math.abs(a / b - 1).toExponential(0);

async function sizes(bench: Bench, names: readonly string[]): Promise<void> {
  const columns = [
    "Problem",
    "Elements",
    "Status",
    "Gap",
    "Recheck",
    "Iterations",
    "CG",
    "s",
    "MB",
  ];
  columns.push("Analysis by", "Analysis, s", "Analyses", "Analyses with set-up");
  const rows: Cell[][] = [];
  for (const name of names.filter((each) => bench.selects(each))) {
    const m = await measure(bench, name);
    const { length } = columns;
    if (typeof m === "string") rows.push([name, "", m, ...Array<string>(length - 3).fill("")]);
    else {
      const { method, seconds, setUpSeconds, objective } = m.analysis;
      rows.push([
        ...[name, m.elements, m.status, m.gap.toExponential(0), difference(objective, m.objective)],
        ...[m.iterations, m.krylovIterations, m.seconds, m.megabytes],
        ...[method, seconds, m.warmSeconds / seconds, m.warmSeconds / (seconds + setUpSeconds)],
      ]);
    }
    console.error(rows.at(-1)?.join("  "));
  }
  bench.table("Free material, from the mesh to the verified design", columns, rows);
}

async function againstCsdp(bench: Bench): Promise<void> {
  const rows: Cell[][] = [];
  for (const { name, form } of EXPORTS.filter((each) =>
    bench.selects(`${each.name}-${each.form}`),
  )) {
    const sdp = linearSdp(freeMaterialProblem(name), { form });
    const file = join(bench.settings.out, `${name}-${form}.dat-s`);
    writeAtomically(file, writeSdpa(sdp.problem));
    const ours = await measure(bench, name);
    if (typeof ours === "string") throw new Error(`${name}: ${ours}`);
    const csdp = await bench.run(["csdp", file], { timeLimit: 600 });
    const value = /^Dual objective value: *(\S+)/m.exec(csdp.stdout)?.[1];
    const objective = value === undefined ? undefined : Number(value) * sdp.objectiveScale;
    rows.push([
      ...[`${name}-${form}`, ours.elements, ours.seconds, csdp.seconds],
      csdp.timedOut ? "out of time" : `exit code ${csdp.exitCode}`,
      ...[difference(objective, ours.objective), csdp.seconds / ours.seconds],
    ]);
  }
  bench.table(
    "Free material against CSDP on the exported linear form",
    [
      "Problem",
      "Elements",
      "Loewner, s",
      "CSDP, s",
      "CSDP ended with",
      "Objectives differ by",
      "Ratio",
    ],
    rows,
  );
}

export const medium = { run: (bench: Bench) => sizes(bench, MEDIUM) };
export const large = { run: (bench: Bench) => sizes(bench, LARGE) };
export const csdp = { run: againstCsdp };
