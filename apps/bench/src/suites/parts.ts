/** Laminates and stress limits, at the sizes of Weldeyesus (2014). */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type DesignFile, readDesign } from "loewner/design";
import type { Bench } from "../bench.ts";
import type { PartMeasurement } from "../free-material/part-worker.ts";
import { EXAMPLE_DESIGNS } from "../paths.ts";
import type { Cell } from "../report/tables.ts";
import { writeAtomically } from "../results.ts";
import { type DesignCase, withElements } from "./designs.ts";

const WORKER = fileURLToPath(new URL("../free-material/part-worker.js", import.meta.url));
const TIME_LIMIT = 3600;
const COLUMNS = [
  "Design",
  "Elements",
  "Status",
  "Iterations",
  "s",
  "MB",
  "Recheck",
  "Separate check",
];

const withShare =
  (stressShare: number) =>
  (file: DesignFile): DesignFile => ({ ...file, subjectTo: { ...file.subjectTo, stressShare } });

const CASES: readonly DesignCase[] = [
  { name: "plate-8-layers", example: "laminated-plate", change: withElements(200, 200) },
  { name: "michell-4-layers", example: "laminated-michell-beam", change: withElements(200, 100) },
  { name: "l-shape-squared-0.2", example: "l-shape-stress", change: withShare(Math.sqrt(0.2)) },
  { name: "l-shape-plain-0.2", example: "l-shape-stress", change: withShare(0.2) },
  { name: "cylinder-small", example: "cylinder", change: withElements(12, 32) },
];

const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

function findings({ layerShares = [], peak, rise = 1 }: PartMeasurement): string {
  if (peak === undefined) return `material by layer: ${layerShares.map(percent).join(", ")}`;
  return `peak ${peak.toFixed(6)} of the limit; compliance up ${percent(rise - 1)}`;
}

async function measure(bench: Bench, { name, example, change }: DesignCase): Promise<Cell[]> {
  const file = readDesign(readFileSync(join(EXAMPLE_DESIGNS, `${example}.json`)));
  const path = join(bench.settings.out, `${name}.json`);
  writeAtomically(path, JSON.stringify(change?.(file) ?? file));
  const outcome = await bench.run([process.execPath, WORKER, path], { timeLimit: TIME_LIMIT });
  if (outcome.exitCode !== 0) {
    const cause = outcome.timedOut
      ? "out of time"
      : `crashed: ${/^\w*Error.*/m.exec(outcome.stderr)?.[0]}`;
    return [name, "", cause, "", "", "", "", ""];
  }
  const m: PartMeasurement = JSON.parse(outcome.stdout);
  const recheck = Math.abs(m.recheck).toExponential(0);
  return [name, m.elements, m.status, m.iterations, m.seconds, m.megabytes, recheck, findings(m)];
}

export async function run(bench: Bench): Promise<void> {
  const rows: Cell[][] = [];
  for (const each of CASES.filter(({ name }) => bench.selects(name))) {
    rows.push(await measure(bench, each));
    console.error(rows.at(-1)?.join("  "));
  }
  bench.table("Laminates and stress limits", COLUMNS, rows);
}
