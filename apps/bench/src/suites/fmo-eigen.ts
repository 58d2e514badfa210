/** Free material under a limit on the lowest eigenvalue, with checks that do not use the optimiser. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  createAssembler,
  massMatrix,
  pointMassVector,
  type Structure,
  stiffnessMatrix,
} from "@loewner/fem";
import { readSdpa } from "@loewner/formats";
import { solveIpm } from "@loewner/ipm-sdp";
import { sparseEigen } from "@loewner/linalg";
import { type DesignFile, type DesignResult, design, designSdpa, readDesign } from "loewner/design";
import type { Bench } from "../bench.ts";
import { EXAMPLE_DESIGNS } from "../paths.ts";
import type { Cell } from "../report/tables.ts";
import { writeAtomically } from "../results.ts";
import { withElements } from "./designs.ts";

const EXAMPLES = ["cantilever", "bridge", "slab-3d", "tip-mass"];
const SMALL: [example: string, elements: number[]][] = [
  ["cantilever", [10, 5]],
  ["bridge", [15, 5]],
  ["slab-3d", [5, 5, 1]],
];

const read = (name: string) =>
  readDesign(readFileSync(join(EXAMPLE_DESIGNS, `eigen-${name}.json`)));
const difference = (a: number, b: number) => Math.abs(a / b - 1).toExponential(0);

/** The lowest eigenvalue of the returned tensors, in the file's own units. */
function lowestEigenvalue({
  file,
  structure,
  tensors = new Float64Array(),
  amounts,
}: DesignResult) {
  const assembler = createAssembler(structure as Structure);
  const { density = 1 } = file.material;
  const b = massMatrix(
    assembler,
    amounts.map((trace) => density * trace),
  );
  pointMassVector(assembler.structure, file.masses ?? []).forEach((mass, j) => {
    b.values[b.columnStart[j]] += mass;
  });
  const options = { b, count: 6, which: "smallest", shift: 0, tolerance: 1e-10 } as const;
  return sparseEigen(stiffnessMatrix(assembler, tensors), options).values[0];
}

function fullSize(name: string): Cell[] {
  const file = read(name);
  const result = design(file);
  const { eigenvalue, ...subjectTo } = file.subjectTo ?? {};
  const plain = { ...file, subjectTo, material: { ...file.material, density: undefined } };
  const rise = eigenvalue && 100 * (result.objective / design(plain).objective - 1);
  return [
    ...[name, result.elements, result.status, result.objective.toPrecision(7)],
    ...[rise?.toFixed(1) ?? "", String(eigenvalue ?? ""), lowestEigenvalue(result).toPrecision(8)],
    ...[Number(result.summary().rank), result.iterations, result.seconds],
  ];
}

async function againstLinearForm(bench: Bench, name: string, file: DesignFile): Promise<Cell[]> {
  const path = join(bench.settings.out, `${name}.dat-s`);
  const text = designSdpa(file);
  writeAtomically(path, text);
  const lowRank = design(file);
  const linear = solveIpm(readSdpa(text));
  const csdp = await bench.run(["csdp", path], { timeLimit: 300 });
  const confirmed = Number(/^Dual objective value: *(\S+)/m.exec(csdp.stdout)?.[1]);
  return [
    ...[name, lowRank.status, lowRank.objective.toPrecision(8), lowRank.seconds],
    ...[linear.status, difference(linear.objective, lowRank.objective), linear.seconds],
    csdp.timedOut ? "out of time" : `exit code ${csdp.exitCode}`,
    ...[Number.isNaN(confirmed) ? "" : difference(confirmed, lowRank.objective), csdp.seconds],
  ];
}

export async function run(bench: Bench): Promise<void> {
  const rows: Cell[][] = [];
  for (const [example, elements] of SMALL) {
    const name = `${example}-${elements.join("x")}`;
    if (!bench.selects(name)) continue;
    rows.push(await againstLinearForm(bench, name, withElements(...elements)(read(example))));
  }
  bench.table(
    "The low-rank method against the linear form, solved by Loewner and by CSDP",
    [
      "Design",
      "Low rank",
      "Objective",
      "s",
      "Linear form",
      "Differs by",
      "s",
      "CSDP",
      "Differs by",
      "s",
    ],
    rows,
  );
  bench.table(
    "Free material and its lowest eigenvalue",
    [
      "Design",
      "Elements",
      "Status",
      "Objective",
      "Cost of the limit, %",
      "Limit",
      "Separate analysis",
      "Rank",
      "Iterations",
      "s",
    ],
    EXAMPLES.filter((name) => bench.selects(name)).map(fullSize),
  );
}
