/** Trusses and sheets through the command, each design checked by an analysis of its own. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type DesignFile, designSdpa, readDesign } from "loewner/design";
import type { Bench } from "../bench.ts";
import { EXAMPLE_DESIGNS } from "../paths.ts";
import type { Cell } from "../report/tables.ts";
import { writeAtomically } from "../results.ts";
import { withElements } from "./designs.ts";
import { separateAnalysis } from "./separate-analysis.ts";

interface Case {
  readonly name: string;
  readonly file: DesignFile;
  /** The optimum in the literature, as a volume. */
  readonly published?: number;
  /** Whether CSDP solves the export too. */
  readonly csdp?: boolean;
}

const TIME_LIMIT = 900;

const example = (name: string) => readDesign(readFileSync(join(EXAMPLE_DESIGNS, `${name}.json`)));

/** The sheet as the files shmup4 and shmup5 have it. Their objective is the sum of the thicknesses. */
function shmup(
  rows: number,
  greatest: number,
  eigenvalue: number,
  sum: number,
): Omit<Case, "name"> {
  const file = withElements(2 * rows, rows)(example("sheet-vibration"));
  const loads = [
    { where: { x: 2 - 1 / rows, y: 0.5 }, force: [1, 0] },
    { where: { x: 2, y: 0.5 }, force: [2, 0] },
  ];
  return {
    file: {
      ...file,
      loadCases: [{ loads }],
      material: { ...file.material, bounds: [0, greatest] },
      subjectTo: { compliance: 1, eigenvalue },
    },
    published: sum / rows ** 2,
  };
}

/** On a fine mesh the load is spread over as much of the side as the coarse elements spread it. */
const fine = (name: string): DesignFile => ({
  ...withElements(100, 50)(example(name)),
  loadCases: [{ loads: [{ where: { x: 2, y: [0.42, 0.58] }, force: [-2, 0] }] }],
});

function cases(): Case[] {
  const column = example("laced-column");
  const tower = example("tower");
  const cantilever = example("truss-cantilever");
  return [
    { name: "tim", file: { ...column, subjectTo: { compliance: 1 } }, csdp: true },
    { name: "tim-buckling", file: column, published: 12.087 },
    { name: "tower", file: tower },
    {
      name: "tower-vibration",
      file: { ...tower, subjectTo: { ...tower.subjectTo, bucklingFactor: undefined } },
      csdp: true,
    },
    { name: "bars-16290", file: withElements(20, 10)(cantilever) },
    {
      name: "sheet-420-vibration",
      file: example("sheet-vibration"),
      published: 2098.838 / 210,
      csdp: true,
    },
    { name: "sheet-420-buckling", file: example("sheet-buckling") },
    { name: "sheet-800-vibration", ...shmup(20, 50, 0.16, 7992.534) },
    { name: "sheet-1800-vibration", ...shmup(30, 20, 0.18, 23858.867) },
    { name: "sheet-5000-vibration", file: fine("sheet-vibration") },
    { name: "sheet-5000-buckling", file: fine("sheet-buckling") },
  ];
}

const difference = (value: number, from?: number) =>
  from === undefined ? "" : (value / from - 1).toExponential(1);

async function csdpOn(bench: Bench, { name, file }: Case) {
  const path = join(bench.settings.out, `${name}.dat-s`);
  const text = designSdpa(file);
  writeAtomically(path, text);
  const { stdout, seconds } = await bench.run(["csdp", path], { timeLimit: TIME_LIMIT });
  const scale = Number(/is (\S+) times this optimum/.exec(text)?.[1]);
  return { seconds, objective: scale * Number(/^Dual objective value: *(\S+)/m.exec(stdout)?.[1]) };
}

async function measure(bench: Bench, each: Case): Promise<Cell[]> {
  const { name, file, published } = each;
  const folder = join(bench.settings.out, name);
  writeAtomically(`${folder}.json`, JSON.stringify(file));
  const words = ["design", `${folder}.json`, "--json", "--quiet", "--out", folder];
  const outcome = await bench.loewner(words, { timeLimit: TIME_LIMIT });
  if (outcome.stdout === "") {
    const cause = outcome.timedOut ? "out of time" : outcome.stderr.trim().split("\n")[0];
    return [name, "", cause, ...Array<string>(COLUMNS.length - 3).fill("")];
  }
  const result = JSON.parse(readFileSync(join(folder, "result.json"), "utf8"));
  const excess = separateAnalysis(file, result.sections ?? result.thicknesses);
  const peer = each.csdp ? await csdpOn(bench, each) : undefined;
  return [
    ...[name, result.elements, result.status, result.objective.toPrecision(7), result.iterations],
    ...[result.seconds, outcome.seconds, outcome.megabytes, excess],
    ...[difference(result.objective, published), difference(result.objective, peer?.objective)],
    peer?.seconds ?? "",
  ];
}

const COLUMNS = [
  ...["Design", "Elements", "Status", "Objective", "Iterations", "Solve, s", "With files, s", "MB"],
  ...["Separate analysis over limit, less 1", "From published", "From CSDP", "CSDP, s"],
];

export async function run(bench: Bench): Promise<void> {
  const rows: Cell[][] = [];
  for (const each of cases().filter(({ name }) => bench.selects(name))) {
    rows.push(await measure(bench, each));
    console.error(rows.at(-1)?.join("  "));
  }
  bench.table("Trusses and sheets", COLUMNS, rows);
}
